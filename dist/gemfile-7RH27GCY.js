import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as p}from"./chunk-5GAGBN7L.js";import{a as t}from"./chunk-EL2KSAR6.js";var m=/("[^"\n]*"|'[^'\n]*')|#.*|^=begin[\s\S]*?^=end/gm,y=/(?:^|[{;])\s*gem[\s(]+["']([\w.-]+)["'](.*)/,E=/\b(git|github|gitlab|bitbucket|gist|path)["']?(?::|\s*=>)\s*(?:["']([^"']*))?/,S=/^(\s*)(git|github|path)[\s(]+["']([^"']*).*\bdo\s*$/,
h=/(?<=[,[]\s*["'])[~<>=!\s]*\d[^"']*/g,O={read:g,readExcerpt:t(e=>g(e.join(`
`)),"readExcerpt")};function g(e){let r=e.replaceAll(m,"$1").replaceAll(/([,(\\])[ \t]*\n/g,"$1 ").split(`
`),n;return r.flatMap(s=>{let[,u,c,b]=S.exec(s)??[];c?n={...l(c,b),end:`${u}end`}:s.trimEnd()===n?.end&&(n=void 0);let[,i,o=""]=y.exec(s)??[];if(!i)return[];let[,d,f]=E.exec(o)??[],a=d?l(d,f):n;return[
p(i,a?.origin??"registry",a?.spec??o.match(h)?.join(", "))]})}t(g,"read");function l(e,r=e){return{origin:e==="path"?"local":"remote",spec:r}}t(l,"toSource");export{O as reader};
