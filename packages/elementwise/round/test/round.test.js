import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('round', 'arithmetic');
