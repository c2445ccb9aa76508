import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-5GAGBN7L.js";import{a as r}from"./chunk-EL2KSAR6.js";var g=/^([a-z\d][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(?:@\s*(\S+).*|\(?([<>=!~][^;)]*)\)?\s*(?:;.*)?|;.*|)$/i,s=/^(?!(?:git\+)?file:)[a-z][a-z+]*:\/\/|^git\+/i;function u(t){let e=t.trim();if(s.test(e))return[
c(l(e),"remote",e)];let[,n,i,o]=g.exec(e)??[];return!n||/\.(whl|zip|tar\.gz)$/.test(n)?[]:i?[c(n,s.test(i)?"remote":"local",i)]:[c(n,"registry",o?.replace(/^==\s*(?=\d)/,""))]}r(u,"readRequirement");function c(t,e,n){
return a(t,e,n,{key:t.toLowerCase().replaceAll(/[-_.]+/g,"-")})}r(c,"declarePackage");function l(t){let e=/[#&]egg=([\w.-]+)/.exec(t)?.[1],n=t.replace(/^[^/]*\/\/[^/]*/,"").replace(/(?:[@#?;\s]|\/archive\/).*/,
"");return e??n.split("/").findLast(Boolean)?.replace(/-\d.*|\.git$/,"")??"unnamed"}r(l,"nameInUrl");export{u as a,c as b};
