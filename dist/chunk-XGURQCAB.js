import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var LIMITS={fileBytes:2097152,lineCharacters:1e5,patchBytes:16777216,patchLines:2e5,files:3e3,fileListBytes:8388608,reportBytes:20971520,reportValues:15e5,planBytes:33554432,planDepth:16,planValues:1e6,
planFindings:500,traceBytes:104857600};export{LIMITS};
