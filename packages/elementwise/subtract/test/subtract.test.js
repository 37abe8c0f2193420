import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('subtract', 'arithmetic');
