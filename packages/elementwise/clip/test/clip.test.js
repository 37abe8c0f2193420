import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('clip', 'arithmetic');
