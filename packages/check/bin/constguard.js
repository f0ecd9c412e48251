#!/usr/bin/env node
// A package manager links only a command that exists, and in a clone `dist` is built afterwards.
import "../dist/cli.mjs";
