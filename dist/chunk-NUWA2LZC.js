import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c,d as ee,f as te}from"./chunk-EL2KSAR6.js";var J=ee((Xe,w)=>{function X(e){return Array.isArray(e)?e:[e]}c(X,"makeArray");var m=void 0,g="",x=" ",u="\\",se=/[.*+?()[\]{}^$|\\/]/,z="\uFEFF",ne=/^\/\*{2,}$/,ie=/^\\!/,re=/^\\#/,oe=/\r?\n/g,ce="//",
p=47,j=46,d="/",W="node-ignore";typeof Symbol<"u"&&(W=Symbol.for("node-ignore"));var U=W,E=c((e,t,s)=>(Object.defineProperty(e,t,{value:s}),s),"define"),q=c(()=>!1,"RETURN_FALSE"),H={alnum:"0-9A-Za-z",
alpha:"A-Za-z",blank:" \\t",cntrl:"\\x00-\\x1f\\x7f",digit:"0-9",graph:"!-.0-~",lower:"a-z",print:" -.0-~",punct:"!-.:-@\\[-`{-~",space:" \\t\\n\\r",upper:"A-Z",xdigit:"0-9A-Fa-f"},le="\\]^-[",O=c(e=>le.
indexOf(e)<0?e:u+e,"escapeMember"),ae="(?!\\/)",fe=c((e,t)=>{if(e)return`[^\\/${t}]`;let s=`[${t}]`;return new RegExp(s).test("/")?ae+s:s},"classSource"),ue=c((e,t)=>{let{length:s}=e,n=t+1,o=g,i=e[n];
(i==="!"||i==="^")&&(o="^",n++);let f=g,r=g;for(;;){let l=e[n];if(l===m)return null;if(l===u){let a=e[++n];f+=O(a),r=a}else if(l==="-"&&r&&n+1<s&&e[n+1]!=="]"){n++;let a=e[n];a===u&&(a=e[n+=1]),r<=a&&
(f+=`-${O(a)}`),r=g}else if(l==="["&&e[n+1]===":"){let a=n+2,h=a;for(;h<s&&e[h]!=="]";)h++;if(h===s)return null;if(h>a&&e[h-1]===":"){let v=e.slice(a,h-1);if(!Object.prototype.hasOwnProperty.call(H,v))
return null;f+=H[v],r=g,n=h}else f+=O("["),r="[",n=a-2}else f+=O(l),r=l;if(n++,e[n]==="]")return{end:n,source:fe(o,f)}}},"scanBracket"),b="[]",C="\0",de=new RegExp(`${C}(\\d+)${C}`,"g"),$="\uE000",T="\
\uE001",M=c(e=>e===C||e===$||e===T,"isReserved"),he=c(e=>{let t=[],s=c(f=>`${C}${t.push(f)-1}${C}`,"hold"),{length:n}=e,o=g,i=0;for(;i<n;){let f=e[i];if(f===u){let r=e[i+1];r===d&&i+2===n?o+=s(b):r===
"*"||r==="["||r===x?o+=e.slice(i,i+2):o+=s(se.test(r)?u+r:M(r)?`[${r}]`:r),i+=2}else if(M(f))o+=s(`[${f}]`),i++;else if(f==="["){let r=ue(e,i);r===null?(o+=s(b),i=n):(o+=s(r.source),i=r.end+1)}else o+=
f,i++}return{source:o,sources:t}},"extractBrackets"),N=null,ge=/\/(?!$)/,R="[^\\/]*",_e=[[/(\\+)( ?)/g,(e,t,s)=>s?t.slice(0,t.length-t.length%2)+x:t,u+x],[/(^|\/)\*{3,}(?=\/|$)/g,(e,t)=>`${t}**`,"*"],
[/[\\$.|*+(){^]/g,e=>`\\${e}`],[/(?!\\)\?/g,()=>"[^/]","?"],[/^\//,()=>"^",d],[/\//g,()=>"\\/",d],[/^\^*(?:\\\*\\\*\\\/)+/,()=>"(?:^|\\/)","*"],[N,(e,t)=>!e||e[0]==="^"||e[0]==="("?e:(ge.test(t)?"^":"\
(?:^|\\/)")+e],[/\\\/\\\*\\\*(?=\\\/|$)/g,(e,t,s)=>t+6<s.length?s.slice(t+6)==="\\/"?"(?:\\/[^\\/]+)+":"(?:\\/[^\\/]+)*":`\\/${T}`,"*"],[/(^|[^\\])(?:\\\*)+(?!$)/g,(e,t)=>t+R,"*"],[/(^|[^\\])((?:\\\\)*)\\\*$/,
(e,t,s)=>s===g?t+$:e,"*"],[/\\\\\\(?=[$.|*+(){^])/g,()=>u,u+u],[/\\\\/g,()=>u,u+u],[/\\\[([^\]/]*?)($|\])/g,(e,t,s)=>`\\[${t}${s}`,"["],[N,e=>{let t=e[e.length-1];return!t||t===$||t===T?e:t===d?`${e}$`:
`${e}(?=$|\\/$)`}]],Ee=/(^|\\\/)?\uE000$/,S="regex",B="checkRegex",F="_",me=c((e,t)=>`${t?`${t}[^/]+`:"[^/]*"}(?=$|\\/$)`,"replaceTrailingWildcard"),pe=/\uE001$/,xe=c(()=>"[\\s\\S]","replaceTrailingDo\
ublestar"),Re=c((e,t)=>{let s=g;for(let n=t+1;n<e.length&&!e[n].wildcard;n++)s+=e[n].single;return s},"separatorAfter"),Ce=c(e=>{if(e.indexOf(R)<0)return e;let t=[],{length:s}=e,n=0;for(;n<s;){let r=e[n];
if(e.startsWith(R,n))t.push({wildcard:!0}),n+=R.length;else if(r==="["){let l=n+1;for(e[l]==="^"&&l++,e[l]==="]"&&l++;l<s&&e[l]!=="]";)l+=e[l]===u?2:1;l++,t.push({single:e.slice(n,l)}),n=l}else if(r===
u)t.push({single:e.slice(n,n+2)}),n+=2;else if(r==="("){let l=0,a=n;do e[a]===u?a++:e[a]==="("?l++:e[a]===")"&&l--,a++;while(a<s&&l>0);"*+?".indexOf(e[a])>=0&&a++,t.push({boundary:e.slice(n,a)}),n=a}else
r==="^"||r==="$"?(t.push({boundary:r}),n++):(t.push({single:r}),n++)}let o=g,i=[],f=c(()=>{let r;i.forEach((l,a)=>{l.wildcard&&(r=a)}),i.forEach((l,a)=>{if(!l.wildcard){o+=l.single;return}o+=a===r?R:`\
(?:(?!${Re(i,a)})[^\\/])*`}),i=[]},"flush");return t.forEach(r=>{if(r.boundary===void 0){i.push(r);return}f(),o+=r.boundary}),f(),o},"pinWildcards"),K=c(e=>{ne.test(e)&&(e="**");let{source:t,sources:s}=he(
e),n=_e.reduce((o,[i,f,r])=>i===N?f(o,e):r!==m&&o.indexOf(r)<0?o:i.test(o)?o.replace(i,f.bind(e)):o,t);return s.length?n.replace(de,(o,i)=>s[i]):n},"makeRegexPrefix"),Ae=c((e,t)=>{e[e.length-1]===d&&(t=
K(e.slice(0,-1)));let s=t.slice(0,-1),n=t[t.length-1];return n===$?`${s}$`:n===T?s:b},"checkSourceOf"),V=c(e=>{let t=e.indexOf(d);return t<0||t===e.length-1},"matchesBasename"),ke=c(e=>{let t=e.length-
1,s=e.lastIndexOf(d,e[t]===d?t-1:t);return s<0?e:e.slice(s+1)},"basenameOf"),Pe=c(e=>{if(e.charCodeAt(0)===p||e.indexOf(ce)>=0){let n=e.split(d).filter(Boolean);return n.pop(),n.length?n.join(d)+d:g}let t=e.
length-1,s=e.lastIndexOf(d,e.charCodeAt(t)===p?t-1:t);return s<0?g:e.slice(0,s+1)},"parentOf"),A=c(e=>typeof e=="string","isString"),Oe=c(e=>e&&A(e),"checkPattern"),Se=c(e=>(e[e.length-1]==="\r"?e.slice(
0,-1):e).split(oe).filter(Boolean),"splitPattern"),y=class{static{c(this,"IgnoreRule")}constructor(t,s,n,o,i,f){this.pattern=t,this.mark=s,this.negative=i,E(this,"body",n),E(this,"ignoreCase",o),E(this,
"regexPrefix",f)}get _basenameOnly(){return E(this,"_basenameOnly",V(this.body))}get regex(){let t=F+S;return this[t]?this[t]:this._make(S,t)}get checkRegex(){let t=F+B;return this[t]?this[t]:this._make(
B,t)}_make(t,s){let n=Ce(t===S?this.regexPrefix.replace(Ee,me).replace(pe,xe):Ae(this.body,this.regexPrefix)),o=this.ignoreCase?new RegExp(n,"i"):new RegExp(n);return E(this,s,o)}},Le=c(e=>{let t=0;for(;e[e.
length-t-1]===u;)t++;return t%2===1},"hasTrailingBackslash"),$e=c((e,t)=>{let s=e.length,n;for(;;){for(t&&e[s-1]==="\r"&&s--,n=s;e[n-1]===x;)n--;if(!t||e[n-1]!==`
`)break;s=n-1}if(n===s)return e.slice(0,s);let o=0;for(;e[n-o-1]===u;)o++;return o%2?e.slice(0,n-1)+x:e.slice(0,n)},"trimEnd"),Te=c((e,t,s,n,o)=>{let i=o&&e[0]===z?e.slice(1):e;if(i[0]==="#")return;let f=!1;
i[0]==="!"&&(f=!0,i=i.slice(1));let r=i[i.length-1];if((r===x||n&&(r==="\r"||r===`
`))&&(i=$e(i,n)),!i||Le(i))return;i=i.replace(ie,"!").replace(re,"#");let l=K(i);return new y(e,t,i,s,f,l)},"createRule"),I=class{static{c(this,"RuleManager")}constructor(t){this._ignoreCase=t,this._rules=
[],this._basenameCount=0}_add(t,s){if(t&&t[U]){this._rules=this._rules.concat(t._rules._rules),this._basenameCount+=t._rules._basenameCount,this._added=!0;return}let n=A(t),o=n?t:t.pattern,i=Oe(o)&&Te(
o,n?m:t.mark,this._ignoreCase,!this._split,this._stripBOM&&!s);i&&(this._added=!0,this._rules.push(i),V(i.body)&&this._basenameCount++)}add(t){return this._added=!1,this._split=A(t),this._stripBOM=!this.
_split||t[0]===z,X(this._split?Se(t):t).forEach(this._add,this),this._added&&(this._literalRules=m),this._added}testLiteral(t){let s=this._literalRules||(this._literalRules=this._rules.filter(({body:r})=>r[r.
length-(r[r.length-1]===d?2:1)]==="*")),n=!1,o=!1,i;for(let r=s.length-1;r>=0;r--){let l=s[r];if(l.checkRegex.test(t)){n=!l.negative,o=l.negative,i=l.negative?m:l;break}}let f={ignored:n,unignored:o};
return i&&(f.rule=i),f}test(t,s){let n=this._rules,{length:o}=n,i=this._basenameCount*2>=o,f=i?ke(t):t;for(let r=o-1;r>=0;r--){let l=n[r];if(l[s].test(i&&l._basenameOnly?f:t)){let{negative:a}=l,h={ignored:!a,
unignored:a};return a||(h.rule=l),h}}return{ignored:!1,unignored:!1}}},we=c((e,t)=>{throw new t(e)},"throwError"),_=c((e,t,s)=>A(e)?e?_.isNotRelative(e)?s(`path should be a \`path.relative()\`d string, \
but got "${t}"`,RangeError):!0:s("path must not be empty",TypeError):s(`path must be a string, but got \`${t}\``,TypeError),"checkPath"),Y=c(e=>{let t=e.charCodeAt(0);if(t===p)return!0;if(t!==j)return!1;
if(e.length===1)return!0;let s=e.charCodeAt(1);return s===p?!0:s!==j?!1:e.length===2||e.charCodeAt(2)===p},"isNotRelative");_.isNotRelative=Y;_.convert=e=>e;var L=c(e=>A(e)&&_.convert(e),"convertPath"),
D=class{static{c(this,"Ignore")}constructor({ignorecase:t=!0,ignoreCase:s=t,allowRelativePaths:n=!1}={}){E(this,U,!0),this._rules=new I(s),this._strictPathCheck=!n,this._initCache()}_initCache(){this.
_ignoreCache=Object.create(null),this._testCache=Object.create(null)}add(t){return this._rules.add(t)&&this._initCache(),this}addPattern(t){return this.add(t)}_test(t,s,n){return _(n,t,this._strictPathCheck?
we:q),n?this._t(n,s):{ignored:!1,unignored:!1}}checkIgnore(t){let s=L(t);if(!s||s.charCodeAt(s.length-1)!==p)return this._test(t,this._testCache,s);let n=this._t(s,this._testCache);if(n.ignored)return n;
let o=this._rules.testLiteral(s);return o.ignored||o.unignored?o:n}_t(t,s){let n=s[t];if(n)return n;let o=Pe(t),i=o?this._t(o,s):m;return s[t]=i&&i.ignored?i:this._rules.test(t,S)}ignores(t){return this.
_test(t,this._ignoreCache,L(t)).ignored}createFilter(){return t=>!this.ignores(t)}filter(t){return X(t).filter(this.createFilter())}test(t){return this._test(t,this._testCache,L(t))}},G=c(e=>new D(e),
"factory"),be=c(e=>_(L(e),e,q),"isPathValid"),Z=c(()=>{let e=c(s=>/^\\\\\?\\/.test(s)||/["<>|\u0000-\u001F]+/u.test(s)?s:s.replace(/\\/g,"/"),"makePosix");_.convert=e;let t=/^[a-z]:\//i;_.isNotRelative=
s=>t.test(s)||Y(s)},"setupWindows");typeof process<"u"&&process.platform==="win32"&&Z();w.exports=G;G.default=G;w.exports.isPathValid=be;E(w.exports,Symbol.for("setupWindows"),Z)});var Q=te(J(),1);function Ne(e,{ignoreCase:t=!1}={}){let s=(0,Q.default)({ignoreCase:t,allowRelativePaths:!0}).add(e);return n=>s.ignores(n)}c(Ne,"matchPaths");var k=c(e=>Ne(e.trim().split(/\s+/),{ignoreCase:!0}),"nam\
ed");function P(e){let t=k(e);return s=>t(s.slice(s.lastIndexOf("/")+1))}c(P,"fileNamed");var ye=P(`
  package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml bun.lock bun.lockb deno.lock Cargo.lock
  go.sum go.work.sum Gemfile.lock composer.lock poetry.lock uv.lock pdm.lock Pipfile.lock pubspec.lock
  Podfile.lock Package.resolved packages.lock.json gradle.lockfile mix.lock flake.lock .terraform.lock.hcl`),Ie=P(`
  *.min.js *.min.css *.js.map *.css.map *.pb.go *.pb.gw.go *.pb.cc *.pb.h *_pb2.py *_pb2.pyi *_pb2_grpc.py
  *.g.dart *.freezed.dart *.g.cs *.designer.cs *.generated.* zz_generated*.go`),De=k("node_modules/ __generated__/ /dist/ /vendor/"),We=c(e=>Ie(e)||De(e),"isGeneratedPath"),Ue=P(`
  *.png *.jpg *.jpeg *.gif *.webp *.avif *.ico *.psd *.pdf *.mp3 *.mp4 *.mov *.webm *.wav *.woff *.woff2 *.ttf
  *.otf *.zip *.gz *.tgz *.br *.xz *.7z *.jar *.wasm *.so *.dll *.dylib *.exe *.a *.bin *.onnx *.parquet *.sqlite`),Ge=P(`
  package.json pnpm-workspace.yaml .npmrc .yarnrc.yml deno.json deno.jsonc go.mod go.work requirements*.txt
  requirements*.in constraints*.txt pyproject.toml setup.py setup.cfg Pipfile environment.yml Gemfile *.gemspec
  Cargo.toml pubspec.yaml composer.json pom.xml *.gradle *.gradle.kts *.versions.toml *.csproj *.fsproj
  Directory.*.props packages.config Podfile Package.swift mix.exs conanfile.* vcpkg.json .gitmodules`),ve=k("**/requirements/*.txt"),je=c(e=>Ge(e)||ye(e)||ve(e),"isManifest"),He=P(`
  *.md *.markdown *.rst *.adoc README CHANGELOG CHANGES LICENSE NOTICE AUTHORS README.txt CHANGELOG.txt LICENSE.txt`),Me=k("**/docs/**/*.txt **/doc/**/*.txt"),qe=c(e=>He(e)||Me(e)&&!/(^|\/)CMakeLists\.txt$/i.
test(e)&&!je(e),"isProse"),Be=k("test/ tests/ __tests__/ __mocks__/ spec/ e2e/ testdata/ integration_test/ androidTest/ *.Tests/"),Fe=/(^|\/)(test_[^/]*|conftest\.py|tests?\.\w+|[^/]*[._-](test|tests|spec|unittest)\.\w+|[^/]*[a-z\d](Tests?|IT)\.(java|kt|cs|php|swift))$/,
Ke=c(e=>Fe.test(e)||Be(e),"isTest");export{Ne as a,ye as b,We as c,Ue as d,je as e,qe as f,Ke as g};
