import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as r}from"./chunk-EL2KSAR6.js";var i=["critical","major","minor"];function n(e,t){return i.indexOf(e)-i.indexOf(t)}r(n,"compareSeverity");function o(e,t){return n(e,t)<=0}r(o,"isAtLeast");export{i as a,n as b,o as c};
