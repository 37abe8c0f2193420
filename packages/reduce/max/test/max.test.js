import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('max', 'arithmetic');
