import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('mean', 'arithmetic');
