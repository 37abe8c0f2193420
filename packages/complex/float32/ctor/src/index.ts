export { Complex64, Complex64 as default } from '@ndkit/core-complex';
