import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('std', 'arithmetic');
