export { Complex128Array, Complex128Array as default } from '@ndkit/core-packed-arrays';
