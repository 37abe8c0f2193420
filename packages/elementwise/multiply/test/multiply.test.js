import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('multiply', 'arithmetic');
