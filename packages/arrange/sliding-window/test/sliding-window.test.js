import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('slidingWindow');
