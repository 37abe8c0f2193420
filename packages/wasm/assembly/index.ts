export * from './regions';
export * from './generated/loops';
export * from './generated/fold-loops';
export * from './masks';
export * from './reduce';
export * from './shuffle';
export * from './casts';
