import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('sqrt', 'arithmetic');
