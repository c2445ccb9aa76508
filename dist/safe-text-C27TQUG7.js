import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-H3GUWJBQ.js";import"./chunk-E3KXIQ7T.js";import"./chunk-DBUKZFW3.js";import"./chunk-EL2KSAR6.js";export{b as safeLine,a as safeProse};
