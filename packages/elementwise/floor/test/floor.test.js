import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('floor', 'arithmetic');
