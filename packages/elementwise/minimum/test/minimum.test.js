import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('minimum', 'arithmetic');
