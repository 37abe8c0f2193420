import { testAgainstNumPy } from 'ndkit-tools/testing';

testAgainstNumPy('floorDivide', 'arithmetic');
