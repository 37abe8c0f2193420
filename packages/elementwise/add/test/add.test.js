import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('add', 'arithmetic');
