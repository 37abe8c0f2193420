export { Complex64Array, Complex64Array as default } from '@ndkit/core-packed-arrays';
