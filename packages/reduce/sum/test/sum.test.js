import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('sum', 'arithmetic');
