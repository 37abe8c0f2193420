import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('divide', 'arithmetic');
