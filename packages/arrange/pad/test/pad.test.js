import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('pad');
