export * from './regions';
export * from './elementwise';
export * from './masks';
export * from './reduce';
export * from './shuffle';
export * from './casts';
