#!/usr/bin/env node
// From version 22, Node can keep compiled code between runs.
if (!process.version.startsWith('v20.')) require('node:module').enableCompileCache?.();
require('../dist/index.js');
