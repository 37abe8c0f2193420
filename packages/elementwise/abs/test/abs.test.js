import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('abs', 'arithmetic');
