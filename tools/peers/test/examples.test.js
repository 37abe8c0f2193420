import { testExamples } from '../../testing/examples.js';
import { testExampleTypes } from '../../types/examples.js';

testExamples({ withPeers: true });
testExampleTypes({ withPeers: true });
