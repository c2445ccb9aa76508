import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{connectRepository}from"./chunk-BUV4TYQQ.js";import"./chunk-ND3TXKO7.js";import"./chunk-W4CJRY4K.js";import"./chunk-2K5JN4XN.js";import"./chunk-A2SLQT7M.js";import"./chunk-QNPX4TNY.js";
import"./chunk-SXHC6WA5.js";import"./chunk-32SCDW6N.js";import"./chunk-J7DWAV5D.js";import"./chunk-7MCK5CV7.js";export{connectRepository};
