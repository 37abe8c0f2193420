import { testExampleTypes } from '../examples.js';

testExampleTypes({ withPeers: false });
