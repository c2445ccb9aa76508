import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as a}from"./chunk-B47EMXJG.js";import{a as n}from"./chunk-EL2KSAR6.js";var i="unknown array";function f(r){let e="",o=`"${i}" = [`;return r.flatMap(t=>{if(/^\[.*\]\s*(#.*)?$/.test(t))return e=t,[];let s=t;return/\[\s*(#.*)?$/.test(t)?(o=t,s=c(t,"")):/^\s*(?:"[^"]*"|'[^']*')\s*(?:,|#|$)/.
test(t)&&(s=c(o,t)),[{document:a("excerpt.toml",`${e}
${s}`),isPlaced:e!==""}]})}n(f,"splitTomlExcerpt");function c(r,e){return`${r}
${e}
]${/=\s*\{/.test(r)?"}":""}`}n(c,"closeArray");export{f as a};
