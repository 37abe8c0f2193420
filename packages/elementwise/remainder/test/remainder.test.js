import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('remainder', 'arithmetic');
