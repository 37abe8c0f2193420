import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('maximum', 'arithmetic');
