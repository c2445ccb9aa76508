import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as r}from"./chunk-EL2KSAR6.js";function s(e,t,n,i={}){let o=typeof n=="string"||typeof n=="number"?String(n).trim():"";return{name:e,key:e,label:e,origin:t,spec:o,...i}}r(s,"declare");export{s as a};
