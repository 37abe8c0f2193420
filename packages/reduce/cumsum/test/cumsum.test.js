import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('cumsum', 'arithmetic');
