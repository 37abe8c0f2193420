import { testExamples } from '../../testing/examples.js';

testExamples({ withPeers: true });
