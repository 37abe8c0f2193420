export { Complex128, Complex128 as default } from '@ndkit/core-complex';
