#!/usr/bin/env node
// From version 22, Node can keep compiled code between runs. Node 20 need not load the module to find that out.
if (!process.version.startsWith('v20.')) require('node:module').enableCompileCache?.();
require('../dist/index.js');
