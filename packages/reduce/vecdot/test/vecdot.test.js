import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('vecdot', 'arithmetic');
