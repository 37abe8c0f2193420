import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('min', 'arithmetic');
