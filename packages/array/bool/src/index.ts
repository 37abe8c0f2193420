export { BooleanArray, BooleanArray as default } from '@ndkit/core-packed-arrays';
