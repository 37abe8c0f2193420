import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('isin');
