#!/usr/bin/env node
/// <reference types="node" />
import { createRequire } from 'node:module';
import { runCommand } from '@ndkit/app-command';

runCommand(process.argv.slice(2), createRequire(import.meta.url)('ndkit/package.json').version);
