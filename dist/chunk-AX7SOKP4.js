import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as o,b as et,c as y,e as ja}from"./chunk-LSGF6QBF.js";var q=y($=>{"use strict";var ns=Symbol.for("yaml.alias"),Yi=Symbol.for("yaml.document"),tt=Symbol.for("yaml.map"),Vi=Symbol.for("yaml.pair"),rs=Symbol.for("yaml.scalar"),st=Symbol.for("yaml.seq"),V=Symbol.
for("yaml.node.type"),Ra=o(t=>!!t&&typeof t=="object"&&t[V]===ns,"isAlias"),Ua=o(t=>!!t&&typeof t=="object"&&t[V]===Yi,"isDocument"),Ya=o(t=>!!t&&typeof t=="object"&&t[V]===tt,"isMap"),Va=o(t=>!!t&&typeof t==
"object"&&t[V]===Vi,"isPair"),Ji=o(t=>!!t&&typeof t=="object"&&t[V]===rs,"isScalar"),Ja=o(t=>!!t&&typeof t=="object"&&t[V]===st,"isSeq");function Wi(t){if(t&&typeof t=="object")switch(t[V]){case tt:case st:
return!0}return!1}o(Wi,"isCollection");function Wa(t){if(t&&typeof t=="object")switch(t[V]){case ns:case tt:case rs:case st:return!0}return!1}o(Wa,"isNode");var Ga=o(t=>(Ji(t)||Wi(t))&&!!t.anchor,"has\
Anchor");$.ALIAS=ns;$.DOC=Yi;$.MAP=tt;$.NODE_TYPE=V;$.PAIR=Vi;$.SCALAR=rs;$.SEQ=st;$.hasAnchor=Ga;$.isAlias=Ra;$.isCollection=Wi;$.isDocument=Ua;$.isMap=Ya;$.isNode=Wa;$.isPair=Va;$.isScalar=Ji;$.isSeq=
Ja});var ve=y(as=>{"use strict";var M=q(),_=Symbol("break visit"),Gi=Symbol("skip children"),U=Symbol("remove node");function it(t,e){let s=Qi(e);M.isDocument(t)?fe(null,t.contents,s,Object.freeze([t]))===
U&&(t.contents=null):fe(null,t,s,Object.freeze([]))}o(it,"visit");it.BREAK=_;it.SKIP=Gi;it.REMOVE=U;function fe(t,e,s,i){let n=Hi(t,e,s,i);if(M.isNode(n)||M.isPair(n))return zi(t,i,n),fe(t,n,s,i);if(typeof n!=
"symbol"){if(M.isCollection(e)){i=Object.freeze(i.concat(e));for(let r=0;r<e.items.length;++r){let a=fe(r,e.items[r],s,i);if(typeof a=="number")r=a-1;else{if(a===_)return _;a===U&&(e.items.splice(r,1),
r-=1)}}}else if(M.isPair(e)){i=Object.freeze(i.concat(e));let r=fe("key",e.key,s,i);if(r===_)return _;r===U&&(e.key=null);let a=fe("value",e.value,s,i);if(a===_)return _;a===U&&(e.value=null)}}return n}
o(fe,"visit_");async function nt(t,e){let s=Qi(e);M.isDocument(t)?await ue(null,t.contents,s,Object.freeze([t]))===U&&(t.contents=null):await ue(null,t,s,Object.freeze([]))}o(nt,"visitAsync");nt.BREAK=
_;nt.SKIP=Gi;nt.REMOVE=U;async function ue(t,e,s,i){let n=await Hi(t,e,s,i);if(M.isNode(n)||M.isPair(n))return zi(t,i,n),ue(t,n,s,i);if(typeof n!="symbol"){if(M.isCollection(e)){i=Object.freeze(i.concat(
e));for(let r=0;r<e.items.length;++r){let a=await ue(r,e.items[r],s,i);if(typeof a=="number")r=a-1;else{if(a===_)return _;a===U&&(e.items.splice(r,1),r-=1)}}}else if(M.isPair(e)){i=Object.freeze(i.concat(
e));let r=await ue("key",e.key,s,i);if(r===_)return _;r===U&&(e.key=null);let a=await ue("value",e.value,s,i);if(a===_)return _;a===U&&(e.value=null)}}return n}o(ue,"visitAsync_");function Qi(t){return typeof t==
"object"&&(t.Collection||t.Node||t.Value)?Object.assign({Alias:t.Node,Map:t.Node,Scalar:t.Node,Seq:t.Node},t.Value&&{Map:t.Value,Scalar:t.Value,Seq:t.Value},t.Collection&&{Map:t.Collection,Seq:t.Collection},
t):t}o(Qi,"initVisitor");function Hi(t,e,s,i){if(typeof s=="function")return s(t,e,i);if(M.isMap(e))return s.Map?.(t,e,i);if(M.isSeq(e))return s.Seq?.(t,e,i);if(M.isPair(e))return s.Pair?.(t,e,i);if(M.
isScalar(e))return s.Scalar?.(t,e,i);if(M.isAlias(e))return s.Alias?.(t,e,i)}o(Hi,"callVisitor");function zi(t,e,s){let i=e[e.length-1];if(M.isCollection(i))i.items[t]=s;else if(M.isPair(i))t==="key"?
i.key=s:i.value=s;else if(M.isDocument(i))i.contents=s;else{let n=M.isAlias(i)?"alias":"scalar";throw new Error(`Cannot replace node with ${n} parent`)}}o(zi,"replaceNode");as.visit=it;as.visitAsync=nt});var os=y(Zi=>{"use strict";var Xi=q(),Qa=ve(),Ha={"!":"%21",",":"%2C","[":"%5B","]":"%5D","{":"%7B","}":"%7D"},za=o(t=>t.replace(/[!,[\]{}]/g,e=>Ha[e]),"escapeTagName"),Ae=class t{static{o(this,"Direc\
tives")}constructor(e,s){this.docStart=null,this.docEnd=!1,this.yaml=Object.assign({},t.defaultYaml,e),this.tags=Object.assign({},t.defaultTags,s)}clone(){let e=new t(this.yaml,this.tags);return e.docStart=
this.docStart,e}atDocument(){let e=new t(this.yaml,this.tags);switch(this.yaml.version){case"1.1":this.atNextDocument=!0;break;case"1.2":this.atNextDocument=!1,this.yaml={explicit:t.defaultYaml.explicit,
version:"1.2"},this.tags=Object.assign({},t.defaultTags);break}return e}add(e,s){this.atNextDocument&&(this.yaml={explicit:t.defaultYaml.explicit,version:"1.1"},this.tags=Object.assign({},t.defaultTags),
this.atNextDocument=!1);let i=e.trim().split(/[ \t]+/),n=i.shift();switch(n){case"%TAG":{if(i.length!==2&&(s(0,"%TAG directive should contain exactly two parts"),i.length<2))return!1;let[r,a]=i;return this.
tags[r]=a,!0}case"%YAML":{if(this.yaml.explicit=!0,i.length!==1)return s(0,"%YAML directive should contain exactly one part"),!1;let[r]=i;if(r==="1.1"||r==="1.2")return this.yaml.version=r,!0;{let a=/^\d+\.\d+$/.
test(r);return s(6,`Unsupported YAML version ${r}`,a),!1}}default:return s(0,`Unknown directive ${n}`,!0),!1}}tagName(e,s){if(e==="!")return"!";if(e[0]!=="!")return s(`Not a valid tag: ${e}`),null;if(e[1]===
"<"){let a=e.slice(2,-1);return a==="!"||a==="!!"?(s(`Verbatim tags aren't resolved, so ${e} is invalid.`),null):(e[e.length-1]!==">"&&s("Verbatim tags must end with a >"),a)}let[,i,n]=e.match(/^(.*!)([^!]*)$/s);
n||s(`The ${e} tag has no suffix`);let r=this.tags[i];if(r)try{return r+decodeURIComponent(n)}catch(a){return s(String(a)),null}return i==="!"?e:(s(`Could not resolve tag: ${e}`),null)}tagString(e){for(let[
s,i]of Object.entries(this.tags))if(e.startsWith(i))return s+za(e.substring(i.length));return e[0]==="!"?e:`!<${e}>`}toString(e){let s=this.yaml.explicit?[`%YAML ${this.yaml.version||"1.2"}`]:[],i=Object.
entries(this.tags),n;if(e&&i.length>0&&Xi.isNode(e.contents)){let r={};Qa.visit(e.contents,(a,l)=>{Xi.isNode(l)&&l.tag&&(r[l.tag]=!0)}),n=Object.keys(r)}else n=[];for(let[r,a]of i)r==="!!"&&a==="tag:y\
aml.org,2002:"||(!e||n.some(l=>l.startsWith(a)))&&s.push(`%TAG ${r} ${a}`);return s.join(`
`)}};Ae.defaultYaml={explicit:!1,version:"1.2"};Ae.defaultTags={"!!":"tag:yaml.org,2002:"};Zi.Directives=Ae});var rt=y(ke=>{"use strict";var xi=q(),Xa=ve();function Za(t){if(/[\x00-\x19\s,[\]{}]/.test(t)){let s=`Anchor must not contain whitespace or control characters: ${JSON.stringify(t)}`;throw new Error(s)}
return!0}o(Za,"anchorIsValid");function en(t){let e=new Set;return Xa.visit(t,{Value(s,i){i.anchor&&e.add(i.anchor)}}),e}o(en,"anchorNames");function tn(t,e){for(let s=1;;++s){let i=`${t}${s}`;if(!e.has(
i))return i}}o(tn,"findNewAnchor");function xa(t,e){let s=[],i=new Map,n=null;return{onAnchor:o(r=>{s.push(r),n??(n=en(t));let a=tn(e,n);return n.add(a),a},"onAnchor"),setAnchors:o(()=>{for(let r of s){
let a=i.get(r);if(typeof a=="object"&&a.anchor&&(xi.isScalar(a.node)||xi.isCollection(a.node)))a.node.anchor=a.anchor;else{let l=new Error("Failed to resolve repeated object (this should not happen)");
throw l.source=r,l}}},"setAnchors"),sourceObjects:i}}o(xa,"createNodeAnchors");ke.anchorIsValid=Za;ke.anchorNames=en;ke.createNodeAnchors=xa;ke.findNewAnchor=tn});var ls=y(sn=>{"use strict";function Ne(t,e,s,i){if(i&&typeof i=="object")if(Array.isArray(i))for(let n=0,r=i.length;n<r;++n){let a=i[n],l=Ne(t,i,String(n),a);l===void 0?delete i[n]:l!==a&&(i[n]=l)}else if(i instanceof
Map)for(let n of Array.from(i.keys())){let r=i.get(n),a=Ne(t,i,n,r);a===void 0?i.delete(n):a!==r&&i.set(n,a)}else if(i instanceof Set)for(let n of Array.from(i)){let r=Ne(t,i,n,n);r===void 0?i.delete(
n):r!==n&&(i.delete(n),i.add(r))}else for(let[n,r]of Object.entries(i)){let a=Ne(t,i,n,r);a===void 0?delete i[n]:a!==r&&(i[n]=a)}return t.call(e,s,i)}o(Ne,"applyReviver");sn.applyReviver=Ne});var G=y(rn=>{"use strict";var eo=q();function nn(t,e,s){if(Array.isArray(t))return t.map((i,n)=>nn(i,String(n),s));if(t&&typeof t.toJSON=="function"){if(!s||!eo.hasAnchor(t))return t.toJSON(e,s);let i={
aliasCount:0,count:1,res:void 0};s.anchors.set(t,i),s.onCreate=r=>{i.res=r,delete s.onCreate};let n=t.toJSON(e,s);return s.onCreate&&s.onCreate(n),n}return typeof t=="bigint"&&!s?.keep?Number(t):t}o(nn,
"toJS");rn.toJS=nn});var at=y(on=>{"use strict";var to=ls(),an=q(),so=G(),cs=class{static{o(this,"NodeBase")}constructor(e){Object.defineProperty(this,an.NODE_TYPE,{value:e})}clone(){let e=Object.create(Object.getPrototypeOf(
this),Object.getOwnPropertyDescriptors(this));return this.range&&(e.range=this.range.slice()),e}toJS(e,{mapAsMap:s,maxAliasCount:i,onAnchor:n,reviver:r}={}){if(!an.isDocument(e))throw new TypeError("A\
 document argument is required");let a={anchors:new Map,doc:e,keep:!0,mapAsMap:s===!0,mapKeyWarned:!1,maxAliasCount:typeof i=="number"?i:100},l=so.toJS(this,"",a);if(typeof n=="function")for(let{count:c,
res:f}of a.anchors.values())n(f,c);return typeof r=="function"?to.applyReviver(r,{"":l},"",l):l}};on.NodeBase=cs});var Ce=y(ln=>{"use strict";var io=rt(),no=ve(),he=q(),ro=at(),ao=G(),fs=class extends ro.NodeBase{static{o(this,"Alias")}constructor(e){super(he.ALIAS),this.source=e,Object.defineProperty(this,"tag",{
set(){throw new Error("Alias nodes cannot have tags")}})}resolve(e,s){if(s?.maxAliasCount===0)throw new ReferenceError("Alias resolution is disabled");let i;s?.aliasResolveCache?i=s.aliasResolveCache:
(i=[],no.visit(e,{Node:o((r,a)=>{(he.isAlias(a)||he.hasAnchor(a))&&i.push(a)},"Node")}),s&&(s.aliasResolveCache=i));let n;for(let r of i){if(r===this)break;r.anchor===this.source&&(n=r)}if(n&&s){let{anchors:r,
doc:a,maxAliasCount:l}=s,c=r.get(n);if(c||(ao.toJS(n,null,s),c=r.get(n)),c?.res===void 0){let f="This should not happen: Alias anchor was not resolved?";throw new ReferenceError(f)}if(l>=0&&(c.count+=
1,c.aliasCount===0&&(c.aliasCount=ot(a,n,r)),c.count*c.aliasCount>l)){let f="Excessive alias count indicates a resource exhaustion attack";throw new ReferenceError(f)}}return n}toJSON(e,s){if(!s)return{
source:this.source};let i=this.resolve(s.doc,s);if(!i){let n=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;throw new ReferenceError(n)}return s.anchors.get(i).res}toString(e,s,i){
let n=`*${this.source}`;if(e){if(io.anchorIsValid(this.source),e.options.verifyAliasOrder&&!e.anchors.has(this.source)){let r=`Unresolved alias (the anchor must be set before the alias): ${this.source}`;
throw new Error(r)}if(e.implicitKey)return`${n} `}return n}};function ot(t,e,s){if(he.isAlias(e)){let i=e.resolve(t),n=s&&i&&s.get(i);return n?n.count*n.aliasCount:0}else if(he.isCollection(e)){let i=0;
for(let n of e.items){let r=ot(t,n,s);r>i&&(i=r)}return i}else if(he.isPair(e)){let i=ot(t,e.key,s),n=ot(t,e.value,s);return Math.max(i,n)}return 1}o(ot,"getAliasCount");ln.Alias=fs});var L=y(us=>{"use strict";var oo=q(),lo=at(),co=G(),fo=o(t=>!t||typeof t!="function"&&typeof t!="object","isScalarValue"),Q=class extends lo.NodeBase{static{o(this,"Scalar")}constructor(e){super(oo.SCALAR),
this.value=e}toJSON(e,s){return s?.keep?this.value:co.toJS(this.value,e,s)}toString(){return String(this.value)}};Q.BLOCK_FOLDED="BLOCK_FOLDED";Q.BLOCK_LITERAL="BLOCK_LITERAL";Q.PLAIN="PLAIN";Q.QUOTE_DOUBLE=
"QUOTE_DOUBLE";Q.QUOTE_SINGLE="QUOTE_SINGLE";us.Scalar=Q;us.isScalarValue=fo});var Oe=y(fn=>{"use strict";var uo=Ce(),ie=q(),cn=L(),ho="tag:yaml.org,2002:";function po(t,e,s){if(e){let i=s.filter(r=>r.tag===e),n=i.find(r=>!r.format)??i[0];if(!n)throw new Error(`Tag ${e} not foun\
d`);return n}return s.find(i=>i.identify?.(t)&&!i.format)}o(po,"findTagObject");function mo(t,e,s){if(ie.isDocument(t)&&(t=t.contents),ie.isNode(t))return t;if(ie.isPair(t)){let u=s.schema[ie.MAP].createNode?.(
s.schema,null,s);return u.items.push(t),u}(t instanceof String||t instanceof Number||t instanceof Boolean||typeof BigInt<"u"&&t instanceof BigInt)&&(t=t.valueOf());let{aliasDuplicateObjects:i,onAnchor:n,
onTagObj:r,schema:a,sourceObjects:l}=s,c;if(i&&t&&typeof t=="object"){if(c=l.get(t),c)return c.anchor??(c.anchor=n(t)),new uo.Alias(c.anchor);c={anchor:null,node:null},l.set(t,c)}e?.startsWith("!!")&&
(e=ho+e.slice(2));let f=po(t,e,a.tags);if(!f){if(t&&typeof t.toJSON=="function"&&(t=t.toJSON()),!t||typeof t!="object"){let u=new cn.Scalar(t);return c&&(c.node=u),u}f=t instanceof Map?a[ie.MAP]:Symbol.
iterator in Object(t)?a[ie.SEQ]:a[ie.MAP]}r&&(r(f),delete s.onTagObj);let d=f?.createNode?f.createNode(s.schema,t,s):typeof f?.nodeClass?.from=="function"?f.nodeClass.from(s.schema,t,s):new cn.Scalar(
t);return e?d.tag=e:f.default||(d.tag=f.tag),c&&(c.node=d),d}o(mo,"createNode");fn.createNode=mo});var ct=y(lt=>{"use strict";var go=Oe(),Y=q(),yo=at();function hs(t,e,s){let i=s;for(let n=e.length-1;n>=0;--n){let r=e[n];if(typeof r=="number"&&Number.isInteger(r)&&r>=0){let a=[];a[r]=i,i=a}else i=new Map(
[[r,i]])}return go.createNode(i,void 0,{aliasDuplicateObjects:!1,keepUndefined:!1,onAnchor:o(()=>{throw new Error("This should not happen, please report a bug.")},"onAnchor"),schema:t,sourceObjects:new Map})}
o(hs,"collectionFromPath");var un=o(t=>t==null||typeof t=="object"&&!!t[Symbol.iterator]().next().done,"isEmptyPath"),ds=class extends yo.NodeBase{static{o(this,"Collection")}constructor(e,s){super(e),
Object.defineProperty(this,"schema",{value:s,configurable:!0,enumerable:!1,writable:!0})}clone(e){let s=Object.create(Object.getPrototypeOf(this),Object.getOwnPropertyDescriptors(this));return e&&(s.schema=
e),s.items=s.items.map(i=>Y.isNode(i)||Y.isPair(i)?i.clone(e):i),this.range&&(s.range=this.range.slice()),s}addIn(e,s){if(un(e))this.add(s);else{let[i,...n]=e,r=this.get(i,!0);if(Y.isCollection(r))r.addIn(
n,s);else if(r===void 0&&this.schema)this.set(i,hs(this.schema,n,s));else throw new Error(`Expected YAML collection at ${i}. Remaining path: ${n}`)}}deleteIn(e){let[s,...i]=e;if(i.length===0)return this.
delete(s);let n=this.get(s,!0);if(Y.isCollection(n))return n.deleteIn(i);throw new Error(`Expected YAML collection at ${s}. Remaining path: ${i}`)}getIn(e,s){let[i,...n]=e,r=this.get(i,!0);return n.length===
0?!s&&Y.isScalar(r)?r.value:r:Y.isCollection(r)?r.getIn(n,s):void 0}hasAllNullValues(e){return this.items.every(s=>{if(!Y.isPair(s))return!1;let i=s.value;return i==null||e&&Y.isScalar(i)&&i.value==null&&
!i.commentBefore&&!i.comment&&!i.tag})}hasIn(e){let[s,...i]=e;if(i.length===0)return this.has(s);let n=this.get(s,!0);return Y.isCollection(n)?n.hasIn(i):!1}setIn(e,s){let[i,...n]=e;if(n.length===0)this.
set(i,s);else{let r=this.get(i,!0);if(Y.isCollection(r))r.setIn(n,s);else if(r===void 0&&this.schema)this.set(i,hs(this.schema,n,s));else throw new Error(`Expected YAML collection at ${i}. Remaining p\
ath: ${n}`)}}};lt.Collection=ds;lt.collectionFromPath=hs;lt.isEmptyPath=un});var qe=y(ft=>{"use strict";var bo=o(t=>t.replace(/^(?!$)(?: $)?/gm,"#"),"stringifyComment");function ps(t,e){return/^\n+$/.test(t)?t.substring(1):e?t.replace(/^(?! *$)/gm,e):t}o(ps,"indentComment");var wo=o(
(t,e,s)=>t.endsWith(`
`)?ps(s,e):s.includes(`
`)?`
`+ps(s,e):(t.endsWith(" ")?"":" ")+s,"lineComment");ft.indentComment=ps;ft.lineComment=wo;ft.stringifyComment=bo});var dn=y(Te=>{"use strict";var So="flow",ms="block",ut="quoted";function vo(t,e,s="flow",{indentAtStart:i,lineWidth:n=80,minContentWidth:r=20,onFold:a,onOverflow:l}={}){if(!n||n<0)return t;n<r&&(r=0);
let c=Math.max(1+r,1+n-e.length);if(t.length<=c)return t;let f=[],d={},u=n-e.length;typeof i=="number"&&(i>n-Math.max(2,r)?f.push(0):u=n-i);let h,m,b=!1,p=-1,g=-1,S=-1;s===ms&&(p=hn(t,p,e.length),p!==
-1&&(u=p+c));for(let A;A=t[p+=1];){if(s===ut&&A==="\\"){switch(g=p,t[p+1]){case"x":p+=3;break;case"u":p+=5;break;case"U":p+=9;break;default:p+=1}S=p}if(A===`
`)s===ms&&(p=hn(t,p,e.length)),u=p+e.length+c,h=void 0;else{if(A===" "&&m&&m!==" "&&m!==`
`&&m!=="	"){let N=t[p+1];N&&N!==" "&&N!==`
`&&N!=="	"&&(h=p)}if(p>=u)if(h)f.push(h),u=h+c,h=void 0;else if(s===ut){for(;m===" "||m==="	";)m=A,A=t[p+=1],b=!0;let N=p>S+1?p-2:g-1;if(d[N])return t;f.push(N),d[N]=!0,u=N+c,h=void 0}else b=!0}m=A}if(b&&
l&&l(),f.length===0)return t;a&&a();let v=t.slice(0,f[0]);for(let A=0;A<f.length;++A){let N=f[A],C=f[A+1]||t.length;N===0?v=`
${e}${t.slice(0,C)}`:(s===ut&&d[N]&&(v+=`${t[N]}\\`),v+=`
${e}${t.slice(N+1,C)}`)}return v}o(vo,"foldFlowLines");function hn(t,e,s){let i=e,n=e+1,r=t[n];for(;r===" "||r==="	";)if(e<n+s)r=t[++e];else{do r=t[++e];while(r&&r!==`
`);i=e,n=e+1,r=t[n]}return i}o(hn,"consumeMoreIndentedLines");Te.FOLD_BLOCK=ms;Te.FOLD_FLOW=So;Te.FOLD_QUOTED=ut;Te.foldFlowLines=vo});var Le=y(pn=>{"use strict";var F=L(),H=dn(),dt=o((t,e)=>({indentAtStart:e?t.indent.length:t.indentAtStart,lineWidth:t.options.lineWidth,minContentWidth:t.options.minContentWidth}),"getFoldOptions"),pt=o(
t=>/^(%|---|\.\.\.)/m.test(t),"containsDocumentMarker");function Ao(t,e,s){if(!e||e<0)return!1;let i=e-s,n=t.length;if(n<=i)return!1;for(let r=0,a=0;r<n;++r)if(t[r]===`
`){if(r-a>i)return!0;if(a=r+1,n-a<=i)return!1}return!0}o(Ao,"lineLengthOverLimit");function Ee(t,e){let s=JSON.stringify(t);if(e.options.doubleQuotedAsJSON)return s;let{implicitKey:i}=e,n=e.options.doubleQuotedMinMultiLineLength,
r=e.indent||(pt(t)?"  ":""),a="",l=0;for(let c=0,f=s[c];f;f=s[++c])if(f===" "&&s[c+1]==="\\"&&s[c+2]==="n"&&(a+=s.slice(l,c)+"\\ ",c+=1,l=c,f="\\"),f==="\\")switch(s[c+1]){case"u":{a+=s.slice(l,c);let d=s.
substr(c+2,4);switch(d){case"0000":a+="\\0";break;case"0007":a+="\\a";break;case"000b":a+="\\v";break;case"001b":a+="\\e";break;case"0085":a+="\\N";break;case"00a0":a+="\\_";break;case"2028":a+="\\L";
break;case"2029":a+="\\P";break;default:d.substr(0,2)==="00"?a+="\\x"+d.substr(2):a+=s.substr(c,6)}c+=5,l=c+1}break;case"n":if(i||s[c+2]==='"'||s.length<n)c+=1;else{for(a+=s.slice(l,c)+`

`;s[c+2]==="\\"&&s[c+3]==="n"&&s[c+4]!=='"';)a+=`
`,c+=2;a+=r,s[c+2]===" "&&(a+="\\"),c+=1,l=c+1}break;default:c+=1}return a=l?a+s.slice(l):s,i?a:H.foldFlowLines(a,r,H.FOLD_QUOTED,dt(e,!1))}o(Ee,"doubleQuotedString");function gs(t,e){if(e.options.singleQuote===
!1||e.implicitKey&&t.includes(`
`)||/[ \t]\n|\n[ \t]/.test(t))return Ee(t,e);let s=e.indent||(pt(t)?"  ":""),i="'"+t.replace(/'/g,"''").replace(/\n+/g,`$&
${s}`)+"'";return e.implicitKey?i:H.foldFlowLines(i,s,H.FOLD_FLOW,dt(e,!1))}o(gs,"singleQuotedString");function de(t,e){let{singleQuote:s}=e.options,i;if(s===!1)i=Ee;else{let n=t.includes('"'),r=t.includes(
"'");n&&!r?i=gs:r&&!n?i=Ee:i=s?gs:Ee}return i(t,e)}o(de,"quotedString");var ys;try{ys=new RegExp(`(^|(?<!
))
+(?!
|$)`,"g")}catch{ys=/\n+(?!\n|$)/g}function ht({comment:t,type:e,value:s},i,n,r){let{blockQuote:a,commentString:l,lineWidth:c}=i.options;if(!a||/\n[\t ]+$/.test(s))return de(s,i);let f=i.indent||(i.forceBlockIndent||
pt(s)?"  ":""),d=a==="literal"?!0:a==="folded"||e===F.Scalar.BLOCK_FOLDED?!1:e===F.Scalar.BLOCK_LITERAL?!0:!Ao(s,c,f.length);if(!s)return d?`|
`:`>
`;let u,h;for(h=s.length;h>0;--h){let C=s[h-1];if(C!==`
`&&C!=="	"&&C!==" ")break}let m=s.substring(h),b=m.indexOf(`
`);b===-1?u="-":s===m||b!==m.length-1?(u="+",r&&r()):u="",m&&(s=s.slice(0,-m.length),m[m.length-1]===`
`&&(m=m.slice(0,-1)),m=m.replace(ys,`$&${f}`));let p=!1,g,S=-1;for(g=0;g<s.length;++g){let C=s[g];if(C===" ")p=!0;else if(C===`
`)S=g;else break}let v=s.substring(0,S<g?S+1:g);v&&(s=s.substring(v.length),v=v.replace(/\n+/g,`$&${f}`));let N=(p?f?"2":"1":"")+u;if(t&&(N+=" "+l(t.replace(/ ?[\r\n]+/g," ")),n&&n()),!d){let C=s.replace(
/\n+/g,`
$&`).replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g,"$1$2").replace(/\n+/g,`$&${f}`),O=!1,E=dt(i,!0);a!=="folded"&&e!==F.Scalar.BLOCK_FOLDED&&(E.onOverflow=()=>{O=!0});let w=H.foldFlowLines(
`${v}${C}${m}`,f,H.FOLD_BLOCK,E);if(!O)return`>${N}
${f}${w}`}return s=s.replace(/\n+/g,`$&${f}`),`|${N}
${f}${v}${s}${m}`}o(ht,"blockString");function ko(t,e,s,i){let{type:n,value:r}=t,{actualString:a,implicitKey:l,indent:c,indentStep:f,inFlow:d}=e;if(l&&r.includes(`
`)||d&&/[[\]{},]/.test(r))return de(r,e);if(/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(r))return l||d||!r.includes(`
`)?de(r,e):ht(t,e,s,i);if(!l&&!d&&n!==F.Scalar.PLAIN&&r.includes(`
`))return ht(t,e,s,i);if(pt(r)){if(c==="")return e.forceBlockIndent=!0,ht(t,e,s,i);if(l&&c===f)return de(r,e)}let u=r.replace(/\n+/g,`$&
${c}`);if(a){let h=o(p=>p.default&&p.tag!=="tag:yaml.org,2002:str"&&p.test?.test(u),"test"),{compat:m,tags:b}=e.doc.schema;if(b.some(h)||m?.some(h))return de(r,e)}return l?u:H.foldFlowLines(u,c,H.FOLD_FLOW,
dt(e,!1))}o(ko,"plainString");function No(t,e,s,i){let{implicitKey:n,inFlow:r}=e,a=typeof t.value=="string"?t:Object.assign({},t,{value:String(t.value)}),{type:l}=t;l!==F.Scalar.QUOTE_DOUBLE&&/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.
test(a.value)&&(l=F.Scalar.QUOTE_DOUBLE);let c=o(d=>{switch(d){case F.Scalar.BLOCK_FOLDED:case F.Scalar.BLOCK_LITERAL:return n||r?de(a.value,e):ht(a,e,s,i);case F.Scalar.QUOTE_DOUBLE:return Ee(a.value,
e);case F.Scalar.QUOTE_SINGLE:return gs(a.value,e);case F.Scalar.PLAIN:return ko(a,e,s,i);default:return null}},"_stringify"),f=c(l);if(f===null){let{defaultKeyType:d,defaultStringType:u}=e.options,h=n&&
d||u;if(f=c(h),f===null)throw new Error(`Unsupported default string type ${h}`)}return f}o(No,"stringifyString");pn.stringifyString=No});var Ie=y(bs=>{"use strict";var Co=rt(),z=q(),Oo=qe(),qo=Le();function To(t,e){let s=Object.assign({blockQuote:!0,commentString:Oo.stringifyComment,defaultKeyType:null,defaultStringType:"PLAIN",directives:null,
doubleQuotedAsJSON:!1,doubleQuotedMinMultiLineLength:40,falseStr:"false",flowCollectionPadding:!0,indentSeq:!0,lineWidth:80,minContentWidth:20,nullStr:"null",simpleKeys:!1,singleQuote:null,trailingComma:!1,
trueStr:"true",verifyAliasOrder:!0},t.schema.toStringOptions,e),i;switch(s.collectionStyle){case"block":i=!1;break;case"flow":i=!0;break;default:i=null}return{anchors:new Set,doc:t,flowCollectionPadding:s.
flowCollectionPadding?" ":"",indent:"",indentStep:typeof s.indent=="number"?" ".repeat(s.indent):"  ",inFlow:i,options:s}}o(To,"createStringifyContext");function Eo(t,e){if(e.tag){let n=t.filter(r=>r.
tag===e.tag);if(n.length>0)return n.find(r=>r.format===e.format)??n[0]}let s,i;if(z.isScalar(e)){i=e.value;let n=t.filter(r=>r.identify?.(i));if(n.length>1){let r=n.filter(a=>a.test);r.length>0&&(n=r)}
s=n.find(r=>r.format===e.format)??n.find(r=>!r.format)}else i=e,s=t.find(n=>n.nodeClass&&i instanceof n.nodeClass);if(!s){let n=i?.constructor?.name??(i===null?"null":typeof i);throw new Error(`Tag no\
t resolved for ${n} value`)}return s}o(Eo,"getTagObject");function Lo(t,e,{anchors:s,doc:i}){if(!i.directives)return"";let n=[],r=(z.isScalar(t)||z.isCollection(t))&&t.anchor;r&&Co.anchorIsValid(r)&&(s.
add(r),n.push(`&${r}`));let a=t.tag??(e.default?null:e.tag);return a&&n.push(i.directives.tagString(a)),n.join(" ")}o(Lo,"stringifyProps");function Io(t,e,s,i){if(z.isPair(t))return t.toString(e,s,i);
if(z.isAlias(t)){if(e.doc.directives)return t.toString(e);if(e.resolvedAliases?.has(t))throw new TypeError("Cannot stringify circular structure without alias nodes");e.resolvedAliases?e.resolvedAliases.
add(t):e.resolvedAliases=new Set([t]),t=t.resolve(e.doc)}let n,r=z.isNode(t)?t:e.doc.createNode(t,{onTagObj:o(c=>n=c,"onTagObj")});n??(n=Eo(e.doc.schema.tags,r));let a=Lo(r,n,e);a.length>0&&(e.indentAtStart=
(e.indentAtStart??0)+a.length+1);let l=typeof n.stringify=="function"?n.stringify(r,e,s,i):z.isScalar(r)?qo.stringifyString(r,e,s,i):r.toString(e,s,i);return a?z.isScalar(r)||l[0]==="{"||l[0]==="["?`${a}\
 ${l}`:`${a}
${e.indent}${l}`:l}o(Io,"stringify");bs.createStringifyContext=To;bs.stringify=Io});var bn=y(yn=>{"use strict";var J=q(),mn=L(),gn=Ie(),Pe=qe();function Po({key:t,value:e},s,i,n){let{allNullValues:r,doc:a,indent:l,indentStep:c,options:{commentString:f,indentSeq:d,simpleKeys:u}}=s,h=J.
isNode(t)&&t.comment||null;if(u){if(h)throw new Error("With simple keys, key nodes cannot have comments");if(J.isCollection(t)||!J.isNode(t)&&typeof t=="object"){let E="With simple keys, collection ca\
nnot be used as a key value";throw new Error(E)}}let m=!u&&(!t||h&&e==null&&!s.inFlow||J.isCollection(t)||(J.isScalar(t)?t.type===mn.Scalar.BLOCK_FOLDED||t.type===mn.Scalar.BLOCK_LITERAL:typeof t=="ob\
ject"));s=Object.assign({},s,{allNullValues:!1,implicitKey:!m&&(u||!r),indent:l+c});let b=!1,p=!1,g=gn.stringify(t,s,()=>b=!0,()=>p=!0);if(!m&&!s.inFlow&&g.length>1024){if(u)throw new Error("With simp\
le keys, single line scalar must not span more than 1024 characters");m=!0}if(s.inFlow){if(r||e==null)return b&&i&&i(),g===""?"?":m?`? ${g}`:g}else if(r&&!u||e==null&&m)return g=`? ${g}`,h&&!b?g+=Pe.lineComment(
g,s.indent,f(h)):p&&n&&n(),g;b&&(h=null),m?(h&&(g+=Pe.lineComment(g,s.indent,f(h))),g=`? ${g}
${l}:`):(g=`${g}:`,h&&(g+=Pe.lineComment(g,s.indent,f(h))));let S,v,A;J.isNode(e)?(S=!!e.spaceBefore,v=e.commentBefore,A=e.comment):(S=!1,v=null,A=null,e&&typeof e=="object"&&(e=a.createNode(e))),s.implicitKey=
!1,!m&&!h&&J.isScalar(e)&&(s.indentAtStart=g.length+1),p=!1,!d&&c.length>=2&&!s.inFlow&&!m&&J.isSeq(e)&&!e.flow&&!e.tag&&!e.anchor&&(s.indent=s.indent.substring(2));let N=!1,C=gn.stringify(e,s,()=>N=!0,
()=>p=!0),O=" ";if(h||S||v){if(O=S?`
`:"",v){let E=f(v);O+=`
${Pe.indentComment(E,s.indent)}`}C===""&&!s.inFlow?O===`
`&&A&&(O=`

`):O+=`
${s.indent}`}else if(!m&&J.isCollection(e)){let E=C[0],w=C.indexOf(`
`),I=w!==-1,W=s.inFlow??e.flow??e.items.length===0;if(I||!W){let ce=!1;if(I&&(E==="&"||E==="!")){let P=C.indexOf(" ");E==="&"&&P!==-1&&P<w&&C[P+1]==="!"&&(P=C.indexOf(" ",P+1)),(P===-1||w<P)&&(ce=!0)}
ce||(O=`
${s.indent}`)}}else(C===""||C[0]===`
`)&&(O="");return g+=O+C,s.inFlow?N&&i&&i():A&&!N?g+=Pe.lineComment(g,s.indent,f(A)):p&&n&&n(),g}o(Po,"stringifyPair");yn.stringifyPair=Po});var Ss=y(ws=>{"use strict";var wn=et("process");function Mo(t,...e){t==="debug"&&console.log(...e)}o(Mo,"debug");function $o(t,e){(t==="debug"||t==="warn")&&(typeof wn.emitWarning=="function"?wn.emitWarning(
e):console.warn(e))}o($o,"warn");ws.debug=Mo;ws.warn=$o});var wt=y(bt=>{"use strict";var yt=q(),Sn=L(),mt="<<",gt={identify:o(t=>t===mt||typeof t=="symbol"&&t.description===mt,"identify"),default:"key",tag:"tag:yaml.org,2002:merge",test:/^<<$/,resolve:o(()=>Object.
assign(new Sn.Scalar(Symbol(mt)),{addToJSMap:vn}),"resolve"),stringify:o(()=>mt,"stringify")},_o=o((t,e)=>(gt.identify(e)||yt.isScalar(e)&&(!e.type||e.type===Sn.Scalar.PLAIN)&&gt.identify(e.value))&&t?.
doc.schema.tags.some(s=>s.tag===gt.tag&&s.default),"isMergeKey");function vn(t,e,s){let i=An(t,s);if(yt.isSeq(i))for(let n of i.items)vs(t,e,n);else if(Array.isArray(i))for(let n of i)vs(t,e,n);else vs(
t,e,i)}o(vn,"addMergeToJSMap");function vs(t,e,s){let i=An(t,s);if(!yt.isMap(i))throw new Error("Merge sources must be maps or map aliases");let n=i.toJSON(null,t,Map);for(let[r,a]of n)e instanceof Map?
e.has(r)||e.set(r,a):e instanceof Set?e.add(r):Object.prototype.hasOwnProperty.call(e,r)||Object.defineProperty(e,r,{value:a,writable:!0,enumerable:!0,configurable:!0});return e}o(vs,"mergeValue");function An(t,e){
return t&&yt.isAlias(e)?e.resolve(t.doc,t):e}o(An,"resolveAliasValue");bt.addMergeToJSMap=vn;bt.isMergeKey=_o;bt.merge=gt});var ks=y(Cn=>{"use strict";var Do=Ss(),kn=wt(),Bo=Ie(),Nn=q(),As=G();function Ko(t,e,{key:s,value:i}){if(Nn.isNode(s)&&s.addToJSMap)s.addToJSMap(t,e,i);else if(kn.isMergeKey(t,s))kn.addMergeToJSMap(t,
e,i);else{let n=As.toJS(s,"",t);if(e instanceof Map)e.set(n,As.toJS(i,n,t));else if(e instanceof Set)e.add(n);else{let r=Fo(s,n,t),a=As.toJS(i,r,t);r in e?Object.defineProperty(e,r,{value:a,writable:!0,
enumerable:!0,configurable:!0}):e[r]=a}}return e}o(Ko,"addPairToJSMap");function Fo(t,e,s){if(e===null)return"";if(typeof e!="object")return String(e);if(Nn.isNode(t)&&s?.doc){let i=Bo.createStringifyContext(
s.doc,{});i.anchors=new Set;for(let r of s.anchors.keys())i.anchors.add(r.anchor);i.inFlow=!0,i.inStringifyKey=!0;let n=t.toString(i);if(!s.mapKeyWarned){let r=JSON.stringify(n);r.length>40&&(r=r.substring(
0,36)+'..."'),Do.warn(s.doc.options.logLevel,`Keys with collection values will be stringified due to JS Object restrictions: ${r}. Set mapAsMap: true to use object keys.`),s.mapKeyWarned=!0}return n}return JSON.
stringify(e)}o(Fo,"stringifyKey");Cn.addPairToJSMap=Ko});var X=y(Ns=>{"use strict";var On=Oe(),jo=bn(),Ro=ks(),St=q();function Uo(t,e,s){let i=On.createNode(t,void 0,s),n=On.createNode(e,void 0,s);return new vt(i,n)}o(Uo,"createPair");var vt=class t{static{
o(this,"Pair")}constructor(e,s=null){Object.defineProperty(this,St.NODE_TYPE,{value:St.PAIR}),this.key=e,this.value=s}clone(e){let{key:s,value:i}=this;return St.isNode(s)&&(s=s.clone(e)),St.isNode(i)&&
(i=i.clone(e)),new t(s,i)}toJSON(e,s){let i=s?.mapAsMap?new Map:{};return Ro.addPairToJSMap(s,i,this)}toString(e,s,i){return e?.doc?jo.stringifyPair(this,e,s,i):JSON.stringify(this)}};Ns.Pair=vt;Ns.createPair=
Uo});var Cs=y(Tn=>{"use strict";var ne=q(),qn=Ie(),At=qe();function Yo(t,e,s){return(e.inFlow??t.flow?Jo:Vo)(t,e,s)}o(Yo,"stringifyCollection");function Vo({comment:t,items:e},s,{blockItemPrefix:i,flowChars:n,
itemIndent:r,onChompKeep:a,onComment:l}){let{indent:c,options:{commentString:f}}=s,d=Object.assign({},s,{indent:r,type:null}),u=!1,h=[];for(let b=0;b<e.length;++b){let p=e[b],g=null;if(ne.isNode(p))!u&&
p.spaceBefore&&h.push(""),kt(s,h,p.commentBefore,u),p.comment&&(g=p.comment);else if(ne.isPair(p)){let v=ne.isNode(p.key)?p.key:null;v&&(!u&&v.spaceBefore&&h.push(""),kt(s,h,v.commentBefore,u))}u=!1;let S=qn.
stringify(p,d,()=>g=null,()=>u=!0);g&&(S+=At.lineComment(S,r,f(g))),u&&g&&(u=!1),h.push(i+S)}let m;if(h.length===0)m=n.start+n.end;else{m=h[0];for(let b=1;b<h.length;++b){let p=h[b];m+=p?`
${c}${p}`:`
`}}return t?(m+=`
`+At.indentComment(f(t),c),l&&l()):u&&a&&a(),m}o(Vo,"stringifyBlockCollection");function Jo({items:t},e,{flowChars:s,itemIndent:i}){let{indent:n,indentStep:r,flowCollectionPadding:a,options:{commentString:l}}=e;
i+=r;let c=Object.assign({},e,{indent:i,inFlow:!0,type:null}),f=!1,d=0,u=[];for(let b=0;b<t.length;++b){let p=t[b],g=null;if(ne.isNode(p))p.spaceBefore&&u.push(""),kt(e,u,p.commentBefore,!1),p.comment&&
(g=p.comment);else if(ne.isPair(p)){let v=ne.isNode(p.key)?p.key:null;v&&(v.spaceBefore&&u.push(""),kt(e,u,v.commentBefore,!1),v.comment&&(f=!0));let A=ne.isNode(p.value)?p.value:null;A?(A.comment&&(g=
A.comment),A.commentBefore&&(f=!0)):p.value==null&&v?.comment&&(g=v.comment)}g&&(f=!0);let S=qn.stringify(p,c,()=>g=null);f||(f=u.length>d||S.includes(`
`)),b<t.length-1?S+=",":e.options.trailingComma&&(e.options.lineWidth>0&&(f||(f=u.reduce((v,A)=>v+A.length+2,2)+(S.length+2)>e.options.lineWidth)),f&&(S+=",")),g&&(S+=At.lineComment(S,i,l(g))),u.push(
S),d=u.length}let{start:h,end:m}=s;if(u.length===0)return h+m;if(!f){let b=u.reduce((p,g)=>p+g.length+2,2);f=e.options.lineWidth>0&&b>e.options.lineWidth}if(f){let b=h;for(let p of u)b+=p?`
${r}${n}${p}`:`
`;return`${b}
${n}${m}`}else return`${h}${a}${u.join(" ")}${a}${m}`}o(Jo,"stringifyFlowCollection");function kt({indent:t,options:{commentString:e}},s,i,n){if(i&&n&&(i=i.replace(/^\n+/,"")),i){let r=At.indentComment(
e(i),t);s.push(r.trimStart())}}o(kt,"addCommentBefore");Tn.stringifyCollection=Yo});var x=y(qs=>{"use strict";var Wo=Cs(),Go=ks(),Qo=ct(),Z=q(),Nt=X(),Ho=L();function Me(t,e){let s=Z.isScalar(e)?e.value:e;for(let i of t)if(Z.isPair(i)&&(i.key===e||i.key===s||Z.isScalar(i.key)&&i.key.
value===s))return i}o(Me,"findPair");var Os=class extends Qo.Collection{static{o(this,"YAMLMap")}static get tagName(){return"tag:yaml.org,2002:map"}constructor(e){super(Z.MAP,e),this.items=[]}static from(e,s,i){
let{keepUndefined:n,replacer:r}=i,a=new this(e),l=o((c,f)=>{if(typeof r=="function")f=r.call(s,c,f);else if(Array.isArray(r)&&!r.includes(c))return;(f!==void 0||n)&&a.items.push(Nt.createPair(c,f,i))},
"add");if(s instanceof Map)for(let[c,f]of s)l(c,f);else if(s&&typeof s=="object")for(let c of Object.keys(s))l(c,s[c]);return typeof e.sortMapEntries=="function"&&a.items.sort(e.sortMapEntries),a}add(e,s){
let i;Z.isPair(e)?i=e:!e||typeof e!="object"||!("key"in e)?i=new Nt.Pair(e,e?.value):i=new Nt.Pair(e.key,e.value);let n=Me(this.items,i.key),r=this.schema?.sortMapEntries;if(n){if(!s)throw new Error(`\
Key ${i.key} already set`);Z.isScalar(n.value)&&Ho.isScalarValue(i.value)?n.value.value=i.value:n.value=i.value}else if(r){let a=this.items.findIndex(l=>r(i,l)<0);a===-1?this.items.push(i):this.items.
splice(a,0,i)}else this.items.push(i)}delete(e){let s=Me(this.items,e);return s?this.items.splice(this.items.indexOf(s),1).length>0:!1}get(e,s){let n=Me(this.items,e)?.value;return(!s&&Z.isScalar(n)?n.
value:n)??void 0}has(e){return!!Me(this.items,e)}set(e,s){this.add(new Nt.Pair(e,s),!0)}toJSON(e,s,i){let n=i?new i:s?.mapAsMap?new Map:{};s?.onCreate&&s.onCreate(n);for(let r of this.items)Go.addPairToJSMap(
s,n,r);return n}toString(e,s,i){if(!e)return JSON.stringify(this);for(let n of this.items)if(!Z.isPair(n))throw new Error(`Map items must all be pairs; found ${JSON.stringify(n)} instead`);return!e.allNullValues&&
this.hasAllNullValues(!1)&&(e=Object.assign({},e,{allNullValues:!0})),Wo.stringifyCollection(this,e,{blockItemPrefix:"",flowChars:{start:"{",end:"}"},itemIndent:e.indent||"",onChompKeep:i,onComment:s})}};
qs.YAMLMap=Os;qs.findPair=Me});var pe=y(Ln=>{"use strict";var zo=q(),En=x(),Xo={collection:"map",default:!0,nodeClass:En.YAMLMap,tag:"tag:yaml.org,2002:map",resolve(t,e){return zo.isMap(t)||e("Expected a mapping for this tag"),t},createNode:o(
(t,e,s)=>En.YAMLMap.from(t,e,s),"createNode")};Ln.map=Xo});var ee=y(In=>{"use strict";var Zo=Oe(),xo=Cs(),el=ct(),Ot=q(),tl=L(),sl=G(),Ts=class extends el.Collection{static{o(this,"YAMLSeq")}static get tagName(){return"tag:yaml.org,2002:seq"}constructor(e){super(
Ot.SEQ,e),this.items=[]}add(e){this.items.push(e)}delete(e){let s=Ct(e);return typeof s!="number"?!1:this.items.splice(s,1).length>0}get(e,s){let i=Ct(e);if(typeof i!="number")return;let n=this.items[i];
return!s&&Ot.isScalar(n)?n.value:n}has(e){let s=Ct(e);return typeof s=="number"&&s<this.items.length}set(e,s){let i=Ct(e);if(typeof i!="number")throw new Error(`Expected a valid index, not ${e}.`);let n=this.
items[i];Ot.isScalar(n)&&tl.isScalarValue(s)?n.value=s:this.items[i]=s}toJSON(e,s){let i=[];s?.onCreate&&s.onCreate(i);let n=0;for(let r of this.items)i.push(sl.toJS(r,String(n++),s));return i}toString(e,s,i){
return e?xo.stringifyCollection(this,e,{blockItemPrefix:"- ",flowChars:{start:"[",end:"]"},itemIndent:(e.indent||"")+"  ",onChompKeep:i,onComment:s}):JSON.stringify(this)}static from(e,s,i){let{replacer:n}=i,
r=new this(e);if(s&&Symbol.iterator in Object(s)){let a=0;for(let l of s){if(typeof n=="function"){let c=s instanceof Set?l:String(a++);l=n.call(s,c,l)}r.items.push(Zo.createNode(l,void 0,i))}}return r}};
function Ct(t){let e=Ot.isScalar(t)?t.value:t;return e&&typeof e=="string"&&(e=Number(e)),typeof e=="number"&&Number.isInteger(e)&&e>=0?e:null}o(Ct,"asItemIndex");In.YAMLSeq=Ts});var me=y(Mn=>{"use strict";var il=q(),Pn=ee(),nl={collection:"seq",default:!0,nodeClass:Pn.YAMLSeq,tag:"tag:yaml.org,2002:seq",resolve(t,e){return il.isSeq(t)||e("Expected a sequence for this tag"),t},
createNode:o((t,e,s)=>Pn.YAMLSeq.from(t,e,s),"createNode")};Mn.seq=nl});var $e=y($n=>{"use strict";var rl=Le(),al={identify:o(t=>typeof t=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:o(t=>t,"resolve"),stringify(t,e,s,i){return e=Object.assign({actualString:!0},
e),rl.stringifyString(t,e,s,i)}};$n.string=al});var qt=y(Bn=>{"use strict";var _n=L(),Dn={identify:o(t=>t==null,"identify"),createNode:o(()=>new _n.Scalar(null),"createNode"),default:!0,tag:"tag:yaml.org,2002:null",test:/^(?:~|[Nn]ull|NULL)?$/,resolve:o(
()=>new _n.Scalar(null),"resolve"),stringify:o(({source:t},e)=>typeof t=="string"&&Dn.test.test(t)?t:e.options.nullStr,"stringify")};Bn.nullTag=Dn});var Es=y(Fn=>{"use strict";var ol=L(),Kn={identify:o(t=>typeof t=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,resolve:o(t=>new ol.Scalar(t[0]===
"t"||t[0]==="T"),"resolve"),stringify({source:t,value:e},s){if(t&&Kn.test.test(t)){let i=t[0]==="t"||t[0]==="T";if(e===i)return t}return e?s.options.trueStr:s.options.falseStr}};Fn.boolTag=Kn});var ge=y(jn=>{"use strict";function ll({format:t,minFractionDigits:e,tag:s,value:i}){if(typeof i=="bigint")return String(i);let n=typeof i=="number"?i:Number(i);if(!isFinite(n))return isNaN(n)?".nan":
n<0?"-.inf":".inf";let r=Object.is(i,-0)?"-0":JSON.stringify(i);if(!t&&e&&(!s||s==="tag:yaml.org,2002:float")&&/^-?\d/.test(r)&&!r.includes("e")){let a=r.indexOf(".");a<0&&(a=r.length,r+=".");let l=e-
(r.length-a-1);for(;l-- >0;)r+="0"}return r}o(ll,"stringifyNumber");jn.stringifyNumber=ll});var Is=y(Tt=>{"use strict";var cl=L(),Ls=ge(),fl={identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:o(
t=>t.slice(-3).toLowerCase()==="nan"?NaN:t[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Ls.stringifyNumber},ul={identify:o(t=>typeof t=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,resolve:o(t=>parseFloat(t),"resolve"),stringify(t){let e=Number(t.value);return isFinite(e)?e.toExponential():
Ls.stringifyNumber(t)}},hl={identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,resolve(t){let e=new cl.Scalar(parseFloat(t)),
s=t.indexOf(".");return s!==-1&&t[t.length-1]==="0"&&(e.minFractionDigits=t.length-s-1),e},stringify:Ls.stringifyNumber};Tt.float=hl;Tt.floatExp=ul;Tt.floatNaN=fl});var Ms=y(Lt=>{"use strict";var Rn=ge(),Et=o(t=>typeof t=="bigint"||Number.isInteger(t),"intIdentify"),Ps=o((t,e,s,{intAsBigInt:i})=>i?BigInt(t):parseInt(t.substring(e),s),"intResolve");function Un(t,e,s){
let{value:i}=t;return Et(i)&&i>=0?s+i.toString(e):Rn.stringifyNumber(t)}o(Un,"intStringify");var dl={identify:o(t=>Et(t)&&t>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^0o[0-7]+$/,
resolve:o((t,e,s)=>Ps(t,2,8,s),"resolve"),stringify:o(t=>Un(t,8,"0o"),"stringify")},pl={identify:Et,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9]+$/,resolve:o((t,e,s)=>Ps(t,0,10,s),"resolve"),
stringify:Rn.stringifyNumber},ml={identify:o(t=>Et(t)&&t>=0,"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^0x[0-9a-fA-F]+$/,resolve:o((t,e,s)=>Ps(t,2,16,s),"resolve"),stringify:o(
t=>Un(t,16,"0x"),"stringify")};Lt.int=pl;Lt.intHex=ml;Lt.intOct=dl});var Vn=y(Yn=>{"use strict";var gl=pe(),yl=qt(),bl=me(),wl=$e(),Sl=Es(),$s=Is(),_s=Ms(),vl=[gl.map,bl.seq,wl.string,yl.nullTag,Sl.boolTag,_s.intOct,_s.int,_s.intHex,$s.floatNaN,$s.floatExp,$s.float];Yn.
schema=vl});var Gn=y(Wn=>{"use strict";var Al=L(),kl=pe(),Nl=me();function Jn(t){return typeof t=="bigint"||Number.isInteger(t)}o(Jn,"intIdentify");var It=o(({value:t})=>JSON.stringify(t),"stringifyJSON"),Cl=[{identify:o(
t=>typeof t=="string","identify"),default:!0,tag:"tag:yaml.org,2002:str",resolve:o(t=>t,"resolve"),stringify:It},{identify:o(t=>t==null,"identify"),createNode:o(()=>new Al.Scalar(null),"createNode"),default:!0,
tag:"tag:yaml.org,2002:null",test:/^null$/,resolve:o(()=>null,"resolve"),stringify:It},{identify:o(t=>typeof t=="boolean","identify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^true$|^false$/,resolve:o(
t=>t==="true","resolve"),stringify:It},{identify:Jn,default:!0,tag:"tag:yaml.org,2002:int",test:/^-?(?:0|[1-9][0-9]*)$/,resolve:o((t,e,{intAsBigInt:s})=>s?BigInt(t):parseInt(t,10),"resolve"),stringify:o(
({value:t})=>Jn(t)?t.toString():JSON.stringify(t),"stringify")},{identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
resolve:o(t=>parseFloat(t),"resolve"),stringify:It}],Ol={default:!0,tag:"",test:/^/,resolve(t,e){return e(`Unresolved plain scalar ${JSON.stringify(t)}`),t}},ql=[kl.map,Nl.seq].concat(Cl,Ol);Wn.schema=
ql});var Bs=y(Qn=>{"use strict";var _e=et("buffer"),Ds=L(),Tl=Le(),El={identify:o(t=>t instanceof Uint8Array,"identify"),default:!1,tag:"tag:yaml.org,2002:binary",resolve(t,e){if(typeof _e.Buffer=="functio\
n")return _e.Buffer.from(t,"base64");if(typeof atob=="function"){let s=atob(t.replace(/[\n\r]/g,"")),i=new Uint8Array(s.length);for(let n=0;n<s.length;++n)i[n]=s.charCodeAt(n);return i}else return e("\
This environment does not support reading binary tags; either Buffer or atob is required"),t},stringify({comment:t,type:e,value:s},i,n,r){if(!s)return"";let a=s,l;if(typeof _e.Buffer=="function")l=a instanceof
_e.Buffer?a.toString("base64"):_e.Buffer.from(a.buffer).toString("base64");else if(typeof btoa=="function"){let c="";for(let f=0;f<a.length;++f)c+=String.fromCharCode(a[f]);l=btoa(c)}else throw new Error(
"This environment does not support writing binary tags; either Buffer or btoa is required");if(e??(e=Ds.Scalar.BLOCK_LITERAL),e!==Ds.Scalar.QUOTE_DOUBLE){let c=Math.max(i.options.lineWidth-i.indent.length,
i.options.minContentWidth),f=Math.ceil(l.length/c),d=new Array(f);for(let u=0,h=0;u<f;++u,h+=c)d[u]=l.substr(h,c);l=d.join(e===Ds.Scalar.BLOCK_LITERAL?`
`:" ")}return Tl.stringifyString({comment:t,type:e,value:l},i,n,r)}};Qn.binary=El});var $t=y(Mt=>{"use strict";var Pt=q(),Ks=X(),Ll=L(),Il=ee();function Hn(t,e){if(Pt.isSeq(t))for(let s=0;s<t.items.length;++s){let i=t.items[s];if(!Pt.isPair(i)){if(Pt.isMap(i)){i.items.length>1&&e("Ea\
ch pair must have its own sequence indicator");let n=i.items[0]||new Ks.Pair(new Ll.Scalar(null));if(i.commentBefore&&(n.key.commentBefore=n.key.commentBefore?`${i.commentBefore}
${n.key.commentBefore}`:i.commentBefore),i.comment){let r=n.value??n.key;r.comment=r.comment?`${i.comment}
${r.comment}`:i.comment}i=n}t.items[s]=Pt.isPair(i)?i:new Ks.Pair(i)}}else e("Expected a sequence for this tag");return t}o(Hn,"resolvePairs");function zn(t,e,s){let{replacer:i}=s,n=new Il.YAMLSeq(t);
n.tag="tag:yaml.org,2002:pairs";let r=0;if(e&&Symbol.iterator in Object(e))for(let a of e){typeof i=="function"&&(a=i.call(e,String(r++),a));let l,c;if(Array.isArray(a))if(a.length===2)l=a[0],c=a[1];else
throw new TypeError(`Expected [key, value] tuple: ${a}`);else if(a&&a instanceof Object){let f=Object.keys(a);if(f.length===1)l=f[0],c=a[l];else throw new TypeError(`Expected tuple with one key, not ${f.
length} keys`)}else l=a;n.items.push(Ks.createPair(l,c,s))}return n}o(zn,"createPairs");var Pl={collection:"seq",default:!1,tag:"tag:yaml.org,2002:pairs",resolve:Hn,createNode:zn};Mt.createPairs=zn;Mt.
pairs=Pl;Mt.resolvePairs=Hn});var Rs=y(js=>{"use strict";var Xn=q(),Fs=G(),De=x(),Ml=ee(),Zn=$t(),re=class t extends Ml.YAMLSeq{static{o(this,"YAMLOMap")}constructor(){super(),this.add=De.YAMLMap.prototype.add.bind(this),this.delete=
De.YAMLMap.prototype.delete.bind(this),this.get=De.YAMLMap.prototype.get.bind(this),this.has=De.YAMLMap.prototype.has.bind(this),this.set=De.YAMLMap.prototype.set.bind(this),this.tag=t.tag}toJSON(e,s){
if(!s)return super.toJSON(e);let i=new Map;s?.onCreate&&s.onCreate(i);for(let n of this.items){let r,a;if(Xn.isPair(n)?(r=Fs.toJS(n.key,"",s),a=Fs.toJS(n.value,r,s)):r=Fs.toJS(n,"",s),i.has(r))throw new Error(
"Ordered maps must not include duplicate keys");i.set(r,a)}return i}static from(e,s,i){let n=Zn.createPairs(e,s,i),r=new this;return r.items=n.items,r}};re.tag="tag:yaml.org,2002:omap";var $l={collection:"\
seq",identify:o(t=>t instanceof Map,"identify"),nodeClass:re,default:!1,tag:"tag:yaml.org,2002:omap",resolve(t,e){let s=Zn.resolvePairs(t,e),i=[];for(let{key:n}of s.items)Xn.isScalar(n)&&(i.includes(n.
value)?e(`Ordered maps must not include duplicate keys: ${n.value}`):i.push(n.value));return Object.assign(new re,s)},createNode:o((t,e,s)=>re.from(t,e,s),"createNode")};js.YAMLOMap=re;js.omap=$l});var ir=y(Us=>{"use strict";var xn=L();function er({value:t,source:e},s){return e&&(t?tr:sr).test.test(e)?e:t?s.options.trueStr:s.options.falseStr}o(er,"boolStringify");var tr={identify:o(t=>t===!0,"id\
entify"),default:!0,tag:"tag:yaml.org,2002:bool",test:/^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,resolve:o(()=>new xn.Scalar(!0),"resolve"),stringify:er},sr={identify:o(t=>t===!1,"identify"),default:!0,
tag:"tag:yaml.org,2002:bool",test:/^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,resolve:o(()=>new xn.Scalar(!1),"resolve"),stringify:er};Us.falseTag=sr;Us.trueTag=tr});var nr=y(_t=>{"use strict";var _l=L(),Ys=ge(),Dl={identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,resolve:o(
t=>t.slice(-3).toLowerCase()==="nan"?NaN:t[0]==="-"?Number.NEGATIVE_INFINITY:Number.POSITIVE_INFINITY,"resolve"),stringify:Ys.stringifyNumber},Bl={identify:o(t=>typeof t=="number","identify"),default:!0,
tag:"tag:yaml.org,2002:float",format:"EXP",test:/^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,resolve:o(t=>parseFloat(t.replace(/_/g,"")),"resolve"),stringify(t){let e=Number(t.value);return isFinite(
e)?e.toExponential():Ys.stringifyNumber(t)}},Kl={identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",test:/^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,resolve(t){let e=new _l.
Scalar(parseFloat(t.replace(/_/g,""))),s=t.indexOf(".");if(s!==-1){let i=t.substring(s+1).replace(/_/g,"");i[i.length-1]==="0"&&(e.minFractionDigits=i.length)}return e},stringify:Ys.stringifyNumber};_t.
float=Kl;_t.floatExp=Bl;_t.floatNaN=Dl});var ar=y(Ke=>{"use strict";var rr=ge(),Be=o(t=>typeof t=="bigint"||Number.isInteger(t),"intIdentify");function Dt(t,e,s,{intAsBigInt:i}){let n=t[0];if((n==="-"||n==="+")&&(e+=1),t=t.substring(e).replace(
/_/g,""),i){switch(s){case 2:t=`0b${t}`;break;case 8:t=`0o${t}`;break;case 16:t=`0x${t}`;break}let a=BigInt(t);return n==="-"?BigInt(-1)*a:a}let r=parseInt(t,s);return n==="-"?-1*r:r}o(Dt,"intResolve");
function Vs(t,e,s){let{value:i}=t;if(Be(i)){let n=i.toString(e);return i<0?"-"+s+n.substr(1):s+n}return rr.stringifyNumber(t)}o(Vs,"intStringify");var Fl={identify:Be,default:!0,tag:"tag:yaml.org,2002\
:int",format:"BIN",test:/^[-+]?0b[0-1_]+$/,resolve:o((t,e,s)=>Dt(t,2,2,s),"resolve"),stringify:o(t=>Vs(t,2,"0b"),"stringify")},jl={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",format:"OCT",test:/^[-+]?0[0-7_]+$/,
resolve:o((t,e,s)=>Dt(t,1,8,s),"resolve"),stringify:o(t=>Vs(t,8,"0"),"stringify")},Rl={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",test:/^[-+]?[0-9][0-9_]*$/,resolve:o((t,e,s)=>Dt(t,0,10,s),"re\
solve"),stringify:rr.stringifyNumber},Ul={identify:Be,default:!0,tag:"tag:yaml.org,2002:int",format:"HEX",test:/^[-+]?0x[0-9a-fA-F_]+$/,resolve:o((t,e,s)=>Dt(t,2,16,s),"resolve"),stringify:o(t=>Vs(t,16,
"0x"),"stringify")};Ke.int=Rl;Ke.intBin=Fl;Ke.intHex=Ul;Ke.intOct=jl});var Ws=y(Js=>{"use strict";var Ft=q(),Bt=X(),Kt=x(),ae=class t extends Kt.YAMLMap{static{o(this,"YAMLSet")}constructor(e){super(e),this.tag=t.tag}add(e){let s;Ft.isPair(e)?s=e:e&&typeof e=="object"&&"\
key"in e&&"value"in e&&e.value===null?s=new Bt.Pair(e.key,null):s=new Bt.Pair(e,null),Kt.findPair(this.items,s.key)||this.items.push(s)}get(e,s){let i=Kt.findPair(this.items,e);return!s&&Ft.isPair(i)?
Ft.isScalar(i.key)?i.key.value:i.key:i}set(e,s){if(typeof s!="boolean")throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof s}`);let i=Kt.findPair(this.items,e);i&&!s?
this.items.splice(this.items.indexOf(i),1):!i&&s&&this.items.push(new Bt.Pair(e))}toJSON(e,s){return super.toJSON(e,s,Set)}toString(e,s,i){if(!e)return JSON.stringify(this);if(this.hasAllNullValues(!0))
return super.toString(Object.assign({},e,{allNullValues:!0}),s,i);throw new Error("Set items must all have null values")}static from(e,s,i){let{replacer:n}=i,r=new this(e);if(s&&Symbol.iterator in Object(
s))for(let a of s)typeof n=="function"&&(a=n.call(s,a,a)),r.items.push(Bt.createPair(a,null,i));return r}};ae.tag="tag:yaml.org,2002:set";var Yl={collection:"map",identify:o(t=>t instanceof Set,"ident\
ify"),nodeClass:ae,default:!1,tag:"tag:yaml.org,2002:set",createNode:o((t,e,s)=>ae.from(t,e,s),"createNode"),resolve(t,e){if(Ft.isMap(t)){if(t.hasAllNullValues(!0))return Object.assign(new ae,t);e("Se\
t items must all have null values")}else e("Expected a mapping for this tag");return t}};Js.YAMLSet=ae;Js.set=Yl});var Qs=y(jt=>{"use strict";var Vl=ge();function Gs(t,e){let s=t[0],i=s==="-"||s==="+"?t.substring(1):t,n=o(a=>e?BigInt(a):Number(a),"num"),r=i.replace(/_/g,"").split(":").reduce((a,l)=>a*n(60)+n(l),n(
0));return s==="-"?n(-1)*r:r}o(Gs,"parseSexagesimal");function or(t){let{value:e}=t,s=o(a=>a,"num");if(typeof e=="bigint")s=o(a=>BigInt(a),"num");else if(isNaN(e)||!isFinite(e))return Vl.stringifyNumber(
t);let i="";e<0&&(i="-",e*=s(-1));let n=s(60),r=[e%n];return e<60?r.unshift(0):(e=(e-r[0])/n,r.unshift(e%n),e>=60&&(e=(e-r[0])/n,r.unshift(e))),i+r.map(a=>String(a).padStart(2,"0")).join(":").replace(
/000000\d*$/,"")}o(or,"stringifySexagesimal");var Jl={identify:o(t=>typeof t=="bigint"||Number.isInteger(t),"identify"),default:!0,tag:"tag:yaml.org,2002:int",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
resolve:o((t,e,{intAsBigInt:s})=>Gs(t,s),"resolve"),stringify:or},Wl={identify:o(t=>typeof t=="number","identify"),default:!0,tag:"tag:yaml.org,2002:float",format:"TIME",test:/^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
resolve:o(t=>Gs(t,!1),"resolve"),stringify:or},lr={identify:o(t=>t instanceof Date,"identify"),default:!0,tag:"tag:yaml.org,2002:timestamp",test:RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|\
[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),resolve(t){let e=t.match(lr.test);if(!e)throw new Error("!!timestamp expects a date, starti\
ng with yyyy-mm-dd");let[,s,i,n,r,a,l]=e.map(Number),c=e[7]?Number((e[7]+"00").substr(1,3)):0,f=Date.UTC(s,i-1,n,r||0,a||0,l||0,c),d=e[8];if(d&&d!=="Z"){let u=Gs(d,!1);Math.abs(u)<30&&(u*=60),f-=6e4*u}
return new Date(f)},stringify:o(({value:t})=>t?.toISOString().replace(/(T00:00:00)?\.000Z$/,"")??"","stringify")};jt.floatTime=Wl;jt.intTime=Jl;jt.timestamp=lr});var ur=y(fr=>{"use strict";var Gl=pe(),Ql=qt(),Hl=me(),zl=$e(),Xl=Bs(),cr=ir(),Hs=nr(),Rt=ar(),Zl=wt(),xl=Rs(),ec=$t(),tc=Ws(),zs=Qs(),sc=[Gl.map,Hl.seq,zl.string,Ql.nullTag,cr.trueTag,cr.falseTag,Rt.
intBin,Rt.intOct,Rt.int,Rt.intHex,Hs.floatNaN,Hs.floatExp,Hs.float,Xl.binary,Zl.merge,xl.omap,ec.pairs,tc.set,zs.intTime,zs.floatTime,zs.timestamp];fr.schema=sc});var vr=y(xs=>{"use strict";var mr=pe(),ic=qt(),gr=me(),nc=$e(),rc=Es(),Xs=Is(),Zs=Ms(),ac=Vn(),oc=Gn(),yr=Bs(),Fe=wt(),br=Rs(),wr=$t(),hr=ur(),Sr=Ws(),Ut=Qs(),dr=new Map([["core",ac.schema],["failsafe",
[mr.map,gr.seq,nc.string]],["json",oc.schema],["yaml11",hr.schema],["yaml-1.1",hr.schema]]),pr={binary:yr.binary,bool:rc.boolTag,float:Xs.float,floatExp:Xs.floatExp,floatNaN:Xs.floatNaN,floatTime:Ut.floatTime,
int:Zs.int,intHex:Zs.intHex,intOct:Zs.intOct,intTime:Ut.intTime,map:mr.map,merge:Fe.merge,null:ic.nullTag,omap:br.omap,pairs:wr.pairs,seq:gr.seq,set:Sr.set,timestamp:Ut.timestamp},lc={"tag:yaml.org,20\
02:binary":yr.binary,"tag:yaml.org,2002:merge":Fe.merge,"tag:yaml.org,2002:omap":br.omap,"tag:yaml.org,2002:pairs":wr.pairs,"tag:yaml.org,2002:set":Sr.set,"tag:yaml.org,2002:timestamp":Ut.timestamp};function cc(t,e,s){
let i=dr.get(e);if(i&&!t)return s&&!i.includes(Fe.merge)?i.concat(Fe.merge):i.slice();let n=i;if(!n)if(Array.isArray(t))n=[];else{let r=Array.from(dr.keys()).filter(a=>a!=="yaml11").map(a=>JSON.stringify(
a)).join(", ");throw new Error(`Unknown schema "${e}"; use one of ${r} or define customTags array`)}if(Array.isArray(t))for(let r of t)n=n.concat(r);else typeof t=="function"&&(n=t(n.slice()));return s&&
(n=n.concat(Fe.merge)),n.reduce((r,a)=>{let l=typeof a=="string"?pr[a]:a;if(!l){let c=JSON.stringify(a),f=Object.keys(pr).map(d=>JSON.stringify(d)).join(", ");throw new Error(`Unknown custom tag ${c};\
 use one of ${f}`)}return r.includes(l)||r.push(l),r},[])}o(cc,"getTags");xs.coreKnownTags=lc;xs.getTags=cc});var si=y(Ar=>{"use strict";var ei=q(),fc=pe(),uc=me(),hc=$e(),Yt=vr(),dc=o((t,e)=>t.key<e.key?-1:t.key>e.key?1:0,"sortMapEntriesByKey"),ti=class t{static{o(this,"Schema")}constructor({compat:e,customTags:s,
merge:i,resolveKnownTags:n,schema:r,sortMapEntries:a,toStringDefaults:l}){this.compat=Array.isArray(e)?Yt.getTags(e,"compat"):e?Yt.getTags(null,e):null,this.name=typeof r=="string"&&r||"core",this.knownTags=
n?Yt.coreKnownTags:{},this.tags=Yt.getTags(s,this.name,i),this.toStringOptions=l??null,Object.defineProperty(this,ei.MAP,{value:fc.map}),Object.defineProperty(this,ei.SCALAR,{value:hc.string}),Object.
defineProperty(this,ei.SEQ,{value:uc.seq}),this.sortMapEntries=typeof a=="function"?a:a===!0?dc:null}clone(){let e=Object.create(t.prototype,Object.getOwnPropertyDescriptors(this));return e.tags=this.
tags.slice(),e}};Ar.Schema=ti});var Nr=y(kr=>{"use strict";var pc=q(),ii=Ie(),je=qe();function mc(t,e){let s=[],i=e.directives===!0;if(e.directives!==!1&&t.directives){let c=t.directives.toString(t);c?(s.push(c),i=!0):t.directives.docStart&&
(i=!0)}i&&s.push("---");let n=ii.createStringifyContext(t,e),{commentString:r}=n.options;if(t.commentBefore){s.length!==1&&s.unshift("");let c=r(t.commentBefore);s.unshift(je.indentComment(c,""))}let a=!1,
l=null;if(t.contents){if(pc.isNode(t.contents)){if(t.contents.spaceBefore&&i&&s.push(""),t.contents.commentBefore){let d=r(t.contents.commentBefore);s.push(je.indentComment(d,""))}n.forceBlockIndent=!!t.
comment,l=t.contents.comment}let c=l?void 0:()=>a=!0,f=ii.stringify(t.contents,n,()=>l=null,c);l&&(f+=je.lineComment(f,"",r(l))),(f[0]==="|"||f[0]===">")&&s[s.length-1]==="---"?s[s.length-1]=`--- ${f}`:
s.push(f)}else s.push(ii.stringify(t.contents,n));if(t.directives?.docEnd)if(t.comment){let c=r(t.comment);c.includes(`
`)?(s.push("..."),s.push(je.indentComment(c,""))):s.push(`... ${c}`)}else s.push("...");else{let c=t.comment;c&&a&&(c=c.replace(/^\n+/,"")),c&&((!a||l)&&s[s.length-1]!==""&&s.push(""),s.push(je.indentComment(
r(c),"")))}return s.join(`
`)+`
`}o(mc,"stringifyDocument");kr.stringifyDocument=mc});var Re=y(Cr=>{"use strict";var gc=Ce(),ye=ct(),K=q(),yc=X(),bc=G(),wc=si(),Sc=Nr(),ni=rt(),vc=ls(),Ac=Oe(),ri=os(),ai=class t{static{o(this,"Document")}constructor(e,s,i){this.commentBefore=null,this.
comment=null,this.errors=[],this.warnings=[],Object.defineProperty(this,K.NODE_TYPE,{value:K.DOC});let n=null;typeof s=="function"||Array.isArray(s)?n=s:i===void 0&&s&&(i=s,s=void 0);let r=Object.assign(
{intAsBigInt:!1,keepSourceTokens:!1,logLevel:"warn",prettyErrors:!0,strict:!0,stringKeys:!1,uniqueKeys:!0,version:"1.2"},i);this.options=r;let{version:a}=r;i?._directives?(this.directives=i._directives.
atDocument(),this.directives.yaml.explicit&&(a=this.directives.yaml.version)):this.directives=new ri.Directives({version:a}),this.setSchema(a,i),this.contents=e===void 0?null:this.createNode(e,n,i)}clone(){
let e=Object.create(t.prototype,{[K.NODE_TYPE]:{value:K.DOC}});return e.commentBefore=this.commentBefore,e.comment=this.comment,e.errors=this.errors.slice(),e.warnings=this.warnings.slice(),e.options=
Object.assign({},this.options),this.directives&&(e.directives=this.directives.clone()),e.schema=this.schema.clone(),e.contents=K.isNode(this.contents)?this.contents.clone(e.schema):this.contents,this.
range&&(e.range=this.range.slice()),e}add(e){be(this.contents)&&this.contents.add(e)}addIn(e,s){be(this.contents)&&this.contents.addIn(e,s)}createAlias(e,s){if(!e.anchor){let i=ni.anchorNames(this);e.
anchor=!s||i.has(s)?ni.findNewAnchor(s||"a",i):s}return new gc.Alias(e.anchor)}createNode(e,s,i){let n;if(typeof s=="function")e=s.call({"":e},"",e),n=s;else if(Array.isArray(s)){let g=o(v=>typeof v==
"number"||v instanceof String||v instanceof Number,"keyToStr"),S=s.filter(g).map(String);S.length>0&&(s=s.concat(S)),n=s}else i===void 0&&s&&(i=s,s=void 0);let{aliasDuplicateObjects:r,anchorPrefix:a,flow:l,
keepUndefined:c,onTagObj:f,tag:d}=i??{},{onAnchor:u,setAnchors:h,sourceObjects:m}=ni.createNodeAnchors(this,a||"a"),b={aliasDuplicateObjects:r??!0,keepUndefined:c??!1,onAnchor:u,onTagObj:f,replacer:n,
schema:this.schema,sourceObjects:m},p=Ac.createNode(e,d,b);return l&&K.isCollection(p)&&(p.flow=!0),h(),p}createPair(e,s,i={}){let n=this.createNode(e,null,i),r=this.createNode(s,null,i);return new yc.
Pair(n,r)}delete(e){return be(this.contents)?this.contents.delete(e):!1}deleteIn(e){return ye.isEmptyPath(e)?this.contents==null?!1:(this.contents=null,!0):be(this.contents)?this.contents.deleteIn(e):
!1}get(e,s){return K.isCollection(this.contents)?this.contents.get(e,s):void 0}getIn(e,s){return ye.isEmptyPath(e)?!s&&K.isScalar(this.contents)?this.contents.value:this.contents:K.isCollection(this.contents)?
this.contents.getIn(e,s):void 0}has(e){return K.isCollection(this.contents)?this.contents.has(e):!1}hasIn(e){return ye.isEmptyPath(e)?this.contents!==void 0:K.isCollection(this.contents)?this.contents.
hasIn(e):!1}set(e,s){this.contents==null?this.contents=ye.collectionFromPath(this.schema,[e],s):be(this.contents)&&this.contents.set(e,s)}setIn(e,s){ye.isEmptyPath(e)?this.contents=s:this.contents==null?
this.contents=ye.collectionFromPath(this.schema,Array.from(e),s):be(this.contents)&&this.contents.setIn(e,s)}setSchema(e,s={}){typeof e=="number"&&(e=String(e));let i;switch(e){case"1.1":this.directives?
this.directives.yaml.version="1.1":this.directives=new ri.Directives({version:"1.1"}),i={resolveKnownTags:!1,schema:"yaml-1.1"};break;case"1.2":case"next":this.directives?this.directives.yaml.version=
e:this.directives=new ri.Directives({version:e}),i={resolveKnownTags:!0,schema:"core"};break;case null:this.directives&&delete this.directives,i=null;break;default:{let n=JSON.stringify(e);throw new Error(
`Expected '1.1', '1.2' or null as first argument, but found: ${n}`)}}if(s.schema instanceof Object)this.schema=s.schema;else if(i)this.schema=new wc.Schema(Object.assign(i,s));else throw new Error("Wi\
th a null YAML version, the { schema: Schema } option is required")}toJS({json:e,jsonArg:s,mapAsMap:i,maxAliasCount:n,onAnchor:r,reviver:a}={}){let l={anchors:new Map,doc:this,keep:!e,mapAsMap:i===!0,
mapKeyWarned:!1,maxAliasCount:typeof n=="number"?n:100},c=bc.toJS(this.contents,s??"",l);if(typeof r=="function")for(let{count:f,res:d}of l.anchors.values())r(d,f);return typeof a=="function"?vc.applyReviver(
a,{"":c},"",c):c}toJSON(e,s){return this.toJS({json:!0,jsonArg:e,mapAsMap:!1,onAnchor:s})}toString(e={}){if(this.errors.length>0)throw new Error("Document with errors cannot be stringified");if("inden\
t"in e&&(!Number.isInteger(e.indent)||Number(e.indent)<=0)){let s=JSON.stringify(e.indent);throw new Error(`"indent" option must be a positive integer, not ${s}`)}return Sc.stringifyDocument(this,e)}};
function be(t){if(K.isCollection(t))return!0;throw new Error("Expected a YAML collection as document contents")}o(be,"assertCollection");Cr.Document=ai});var Ve=y(Ye=>{"use strict";var Ue=class extends Error{static{o(this,"YAMLError")}constructor(e,s,i,n){super(),this.name=e,this.code=i,this.message=n,this.pos=s}},oi=class extends Ue{static{o(this,"YAM\
LParseError")}constructor(e,s,i){super("YAMLParseError",e,s,i)}},li=class extends Ue{static{o(this,"YAMLWarning")}constructor(e,s,i){super("YAMLWarning",e,s,i)}},kc=o((t,e)=>s=>{if(s.pos[0]===-1)return;
s.linePos=s.pos.map(l=>e.linePos(l));let{line:i,col:n}=s.linePos[0];s.message+=` at line ${i}, column ${n}`;let r=n-1,a=t.substring(e.lineStarts[i-1],e.lineStarts[i]).replace(/[\n\r]+$/,"");if(r>=60&&
a.length>80){let l=Math.min(r-39,a.length-79);a="\u2026"+a.substring(l),r-=l-1}if(a.length>80&&(a=a.substring(0,79)+"\u2026"),i>1&&/^ *$/.test(a.substring(0,r))){let l=t.substring(e.lineStarts[i-2],e.
lineStarts[i-1]);l.length>80&&(l=l.substring(0,79)+`\u2026
`),a=l+a}if(/[^ ]/.test(a)){let l=1,c=s.linePos[1];c?.line===i&&c.col>n&&(l=Math.max(1,Math.min(c.col-n,80-r)));let f=" ".repeat(r)+"^".repeat(l);s.message+=`:

${a}
${f}
`}},"prettifyError");Ye.YAMLError=Ue;Ye.YAMLParseError=oi;Ye.YAMLWarning=li;Ye.prettifyError=kc});var Je=y(Or=>{"use strict";function Nc(t,{flow:e,indicator:s,next:i,offset:n,onError:r,parentIndent:a,startOnNewline:l}){let c=!1,f=l,d=l,u="",h="",m=!1,b=!1,p=null,g=null,S=null,v=null,A=null,N=null,
C=null;for(let w of t)switch(b&&(w.type!=="space"&&w.type!=="newline"&&w.type!=="comma"&&r(w.offset,"MISSING_CHAR","Tags and anchors must be separated from the next token by white space"),b=!1),p&&(f&&
w.type!=="comment"&&w.type!=="newline"&&r(p,"TAB_AS_INDENT","Tabs are not allowed as indentation"),p=null),w.type){case"space":!e&&(s!=="doc-start"||i?.type!=="flow-collection")&&w.source.includes("	")&&
(p=w),d=!0;break;case"comment":{d||r(w,"MISSING_CHAR","Comments must be separated from other tokens by white space characters");let I=w.source.substring(1)||" ";u?u+=h+I:u=I,h="",f=!1;break}case"newli\
ne":f?u?u+=w.source:(!N||s!=="seq-item-ind")&&(c=!0):h+=w.source,f=!0,m=!0,(g||S)&&(v=w),d=!0;break;case"anchor":g&&r(w,"MULTIPLE_ANCHORS","A node can have at most one anchor"),w.source.endsWith(":")&&
r(w.offset+w.source.length-1,"BAD_ALIAS","Anchor ending in : is ambiguous",!0),g=w,C??(C=w.offset),f=!1,d=!1,b=!0;break;case"tag":{S&&r(w,"MULTIPLE_TAGS","A node can have at most one tag"),S=w,C??(C=w.
offset),f=!1,d=!1,b=!0;break}case s:(g||S)&&r(w,"BAD_PROP_ORDER",`Anchors and tags must be after the ${w.source} indicator`),N&&r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.source} in ${e??"collection"}`),N=
w,f=s==="seq-item-ind"||s==="explicit-key-ind",d=!1;break;case"comma":if(e){A&&r(w,"UNEXPECTED_TOKEN",`Unexpected , in ${e}`),A=w,f=!1,d=!1;break}default:r(w,"UNEXPECTED_TOKEN",`Unexpected ${w.type} t\
oken`),f=!1,d=!1}let O=t[t.length-1],E=O?O.offset+O.source.length:n;return b&&i&&i.type!=="space"&&i.type!=="newline"&&i.type!=="comma"&&(i.type!=="scalar"||i.source!=="")&&r(i.offset,"MISSING_CHAR","\
Tags and anchors must be separated from the next token by white space"),p&&(f&&p.indent<=a||i?.type==="block-map"||i?.type==="block-seq")&&r(p,"TAB_AS_INDENT","Tabs are not allowed as indentation"),{comma:A,
found:N,spaceBefore:c,comment:u,hasNewline:m,anchor:g,tag:S,newlineAfterProp:v,end:E,start:C??E}}o(Nc,"resolveProps");Or.resolveProps=Nc});var Vt=y(qr=>{"use strict";function ci(t){if(!t)return null;switch(t.type){case"alias":case"scalar":case"double-quoted-scalar":case"single-quoted-scalar":if(t.source.includes(`
`))return!0;if(t.end){for(let e of t.end)if(e.type==="newline")return!0}return!1;case"flow-collection":for(let e of t.items){for(let s of e.start)if(s.type==="newline")return!0;if(e.sep){for(let s of e.
sep)if(s.type==="newline")return!0}if(ci(e.key)||ci(e.value))return!0}return!1;default:return!0}}o(ci,"containsNewline");qr.containsNewline=ci});var fi=y(Tr=>{"use strict";var Cc=Vt();function Oc(t,e,s){if(e?.type==="flow-collection"){let i=e.end[0];i.indent===t&&(i.source==="]"||i.source==="}")&&Cc.containsNewline(e)&&s(i,"BAD_INDENT","Flow e\
nd indicator should be more indented than parent",!0)}}o(Oc,"flowIndentCheck");Tr.flowIndentCheck=Oc});var ui=y(Lr=>{"use strict";var Er=q();function qc(t,e,s){let{uniqueKeys:i}=t.options;if(i===!1)return!1;let n=typeof i=="function"?i:(r,a)=>r===a||Er.isScalar(r)&&Er.isScalar(a)&&r.value===a.value;return e.
some(r=>n(r.key,s))}o(qc,"mapIncludes");Lr.mapIncludes=qc});var Dr=y(_r=>{"use strict";var Ir=X(),Tc=x(),Pr=Je(),Ec=Vt(),Mr=fi(),Lc=ui(),$r="All mapping items must start at the same column";function Ic({composeNode:t,composeEmptyNode:e},s,i,n,r){let a=r?.nodeClass??
Tc.YAMLMap,l=new a(s.schema);s.atRoot&&(s.atRoot=!1);let c=i.offset,f=null;for(let d of i.items){let{start:u,key:h,sep:m,value:b}=d,p=Pr.resolveProps(u,{indicator:"explicit-key-ind",next:h??m?.[0],offset:c,
onError:n,parentIndent:i.indent,startOnNewline:!0}),g=!p.found;if(g){if(h&&(h.type==="block-seq"?n(c,"BLOCK_AS_IMPLICIT_KEY","A block sequence may not be used as an implicit map key"):"indent"in h&&h.
indent!==i.indent&&n(c,"BAD_INDENT",$r)),!p.anchor&&!p.tag&&!m){f=p.end,p.comment&&(l.comment?l.comment+=`
`+p.comment:l.comment=p.comment);continue}(p.newlineAfterProp||Ec.containsNewline(h))&&n(h??u[u.length-1],"MULTILINE_IMPLICIT_KEY","Implicit keys need to be on a single line")}else p.found?.indent!==i.
indent&&n(c,"BAD_INDENT",$r);s.atKey=!0;let S=p.end,v=h?t(s,h,p,n):e(s,S,u,null,p,n);s.schema.compat&&Mr.flowIndentCheck(i.indent,h,n),s.atKey=!1,Lc.mapIncludes(s,l.items,v)&&n(S,"DUPLICATE_KEY","Map \
keys must be unique");let A=Pr.resolveProps(m??[],{indicator:"map-value-ind",next:b,offset:v.range[2],onError:n,parentIndent:i.indent,startOnNewline:!h||h.type==="block-scalar"});if(c=A.end,A.found){g&&
(b?.type==="block-map"&&!A.hasNewline&&n(c,"BLOCK_AS_IMPLICIT_KEY","Nested mappings are not allowed in compact mappings"),s.options.strict&&p.start<A.found.offset-1024&&n(v.range,"KEY_OVER_1024_CHARS",
"The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));let N=b?t(s,b,A,n):e(s,c,m,null,A,n);s.schema.compat&&Mr.flowIndentCheck(i.indent,b,n),c=N.range[2];let C=new Ir.
Pair(v,N);s.options.keepSourceTokens&&(C.srcToken=d),l.items.push(C)}else{g&&n(v.range,"MISSING_CHAR","Implicit map keys need to be followed by map values"),A.comment&&(v.comment?v.comment+=`
`+A.comment:v.comment=A.comment);let N=new Ir.Pair(v);s.options.keepSourceTokens&&(N.srcToken=d),l.items.push(N)}}return f&&f<c&&n(f,"IMPOSSIBLE","Map comment with trailing content"),l.range=[i.offset,
c,f??c],l}o(Ic,"resolveBlockMap");_r.resolveBlockMap=Ic});var Kr=y(Br=>{"use strict";var Pc=ee(),Mc=Je(),$c=fi();function _c({composeNode:t,composeEmptyNode:e},s,i,n,r){let a=r?.nodeClass??Pc.YAMLSeq,l=new a(s.schema);s.atRoot&&(s.atRoot=!1),s.atKey&&(s.atKey=
!1);let c=i.offset,f=null;for(let{start:d,value:u}of i.items){let h=Mc.resolveProps(d,{indicator:"seq-item-ind",next:u,offset:c,onError:n,parentIndent:i.indent,startOnNewline:!0});if(!h.found)if(h.anchor||
h.tag||u)u?.type==="block-seq"?n(h.end,"BAD_INDENT","All sequence items must start at the same column"):n(c,"MISSING_CHAR","Sequence item without - indicator");else{f=h.end,h.comment&&(l.comment=h.comment);
continue}let m=u?t(s,u,h,n):e(s,h.end,d,null,h,n);s.schema.compat&&$c.flowIndentCheck(i.indent,u,n),c=m.range[2],l.items.push(m)}return l.range=[i.offset,c,f??c],l}o(_c,"resolveBlockSeq");Br.resolveBlockSeq=
_c});var we=y(Fr=>{"use strict";function Dc(t,e,s,i){let n="";if(t){let r=!1,a="";for(let l of t){let{source:c,type:f}=l;switch(f){case"space":r=!0;break;case"comment":{s&&!r&&i(l,"MISSING_CHAR","Comments \
must be separated from other tokens by white space characters");let d=c.substring(1)||" ";n?n+=a+d:n=d,a="";break}case"newline":n&&(a+=c),r=!0;break;default:i(l,"UNEXPECTED_TOKEN",`Unexpected ${f} at \
node end`)}e+=c.length}}return{comment:n,offset:e}}o(Dc,"resolveEnd");Fr.resolveEnd=Dc});var Yr=y(Ur=>{"use strict";var Bc=q(),Kc=X(),jr=x(),Fc=ee(),jc=we(),Rr=Je(),Rc=Vt(),Uc=ui(),hi="Block collections are not allowed within flow collections",di=o(t=>t&&(t.type==="block-map"||t.type==="b\
lock-seq"),"isBlock");function Yc({composeNode:t,composeEmptyNode:e},s,i,n,r){let a=i.start.source==="{",l=a?"flow map":"flow sequence",c=r?.nodeClass??(a?jr.YAMLMap:Fc.YAMLSeq),f=new c(s.schema);f.flow=
!0;let d=s.atRoot;d&&(s.atRoot=!1),s.atKey&&(s.atKey=!1);let u=i.offset+i.start.source.length;for(let g=0;g<i.items.length;++g){let S=i.items[g],{start:v,key:A,sep:N,value:C}=S,O=Rr.resolveProps(v,{flow:l,
indicator:"explicit-key-ind",next:A??N?.[0],offset:u,onError:n,parentIndent:i.indent,startOnNewline:!1});if(!O.found){if(!O.anchor&&!O.tag&&!N&&!C){g===0&&O.comma?n(O.comma,"UNEXPECTED_TOKEN",`Unexpec\
ted , in ${l}`):g<i.items.length-1&&n(O.start,"UNEXPECTED_TOKEN",`Unexpected empty item in ${l}`),O.comment&&(f.comment?f.comment+=`
`+O.comment:f.comment=O.comment),u=O.end;continue}!a&&s.options.strict&&Rc.containsNewline(A)&&n(A,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence pairs need to be on a single line")}if(g===0)
O.comma&&n(O.comma,"UNEXPECTED_TOKEN",`Unexpected , in ${l}`);else if(O.comma||n(O.start,"MISSING_CHAR",`Missing , between ${l} items`),O.comment){let E="";e:for(let w of v)switch(w.type){case"comma":case"\
space":break;case"comment":E=w.source.substring(1);break e;default:break e}if(E){let w=f.items[f.items.length-1];Bc.isPair(w)&&(w=w.value??w.key),w.comment?w.comment+=`
`+E:w.comment=E,O.comment=O.comment.substring(E.length+1)}}if(!a&&!N&&!O.found){let E=C?t(s,C,O,n):e(s,O.end,N,null,O,n);f.items.push(E),u=E.range[2],di(C)&&n(E.range,"BLOCK_IN_FLOW",hi)}else{s.atKey=
!0;let E=O.end,w=A?t(s,A,O,n):e(s,E,v,null,O,n);di(A)&&n(w.range,"BLOCK_IN_FLOW",hi),s.atKey=!1;let I=Rr.resolveProps(N??[],{flow:l,indicator:"map-value-ind",next:C,offset:w.range[2],onError:n,parentIndent:i.
indent,startOnNewline:!1});if(I.found){if(!a&&!O.found&&s.options.strict){if(N)for(let P of N){if(P===I.found)break;if(P.type==="newline"){n(P,"MULTILINE_IMPLICIT_KEY","Implicit keys of flow sequence \
pairs need to be on a single line");break}}O.start<I.found.offset-1024&&n(I.found,"KEY_OVER_1024_CHARS","The : indicator must be at most 1024 chars after the start of an implicit flow sequence key")}}else
C&&("source"in C&&C.source?.[0]===":"?n(C,"MISSING_CHAR",`Missing space after : in ${l}`):n(I.start,"MISSING_CHAR",`Missing , or : between ${l} items`));let W=C?t(s,C,I,n):I.found?e(s,I.end,N,null,I,n):
null;W?di(C)&&n(W.range,"BLOCK_IN_FLOW",hi):I.comment&&(w.comment?w.comment+=`
`+I.comment:w.comment=I.comment);let ce=new Kc.Pair(w,W);if(s.options.keepSourceTokens&&(ce.srcToken=S),a){let P=f;Uc.mapIncludes(s,P.items,w)&&n(E,"DUPLICATE_KEY","Map keys must be unique"),P.items.push(
ce)}else{let P=new jr.YAMLMap(s.schema);P.flow=!0,P.items.push(ce);let Ui=(W??w).range;P.range=[w.range[0],Ui[1],Ui[2]],f.items.push(P)}u=W?W.range[2]:I.end}}let h=a?"}":"]",[m,...b]=i.end,p=u;if(m?.source===
h)p=m.offset+m.source.length;else{let g=l[0].toUpperCase()+l.substring(1),S=d?`${g} must end with a ${h}`:`${g} in block collection must be sufficiently indented and end with a ${h}`;n(u,d?"MISSING_CH\
AR":"BAD_INDENT",S),m&&m.source.length!==1&&b.unshift(m)}if(b.length>0){let g=jc.resolveEnd(b,p,s.options.strict,n);g.comment&&(f.comment?f.comment+=`
`+g.comment:f.comment=g.comment),f.range=[i.offset,p,g.offset]}else f.range=[i.offset,p,p];return f}o(Yc,"resolveFlowCollection");Ur.resolveFlowCollection=Yc});var Jr=y(Vr=>{"use strict";var Vc=q(),Jc=L(),Wc=x(),Gc=ee(),Qc=Dr(),Hc=Kr(),zc=Yr();function pi(t,e,s,i,n,r){let a=s.type==="block-map"?Qc.resolveBlockMap(t,e,s,i,r):s.type==="block-seq"?Hc.resolveBlockSeq(
t,e,s,i,r):zc.resolveFlowCollection(t,e,s,i,r),l=a.constructor;return n==="!"||n===l.tagName?(a.tag=l.tagName,a):(n&&(a.tag=n),a)}o(pi,"resolveCollection");function Xc(t,e,s,i,n){let r=i.tag,a=r?e.directives.
tagName(r.source,h=>n(r,"TAG_RESOLVE_FAILED",h)):null;if(s.type==="block-seq"){let{anchor:h,newlineAfterProp:m}=i,b=h&&r?h.offset>r.offset?h:r:h??r;b&&(!m||m.offset<b.offset)&&n(b,"MISSING_CHAR","Miss\
ing newline after block sequence props")}let l=s.type==="block-map"?"map":s.type==="block-seq"?"seq":s.start.source==="{"?"map":"seq";if(!r||!a||a==="!"||a===Wc.YAMLMap.tagName&&l==="map"||a===Gc.YAMLSeq.
tagName&&l==="seq")return pi(t,e,s,n,a);let c=e.schema.tags.find(h=>h.tag===a&&h.collection===l);if(!c){let h=e.schema.knownTags[a];if(h?.collection===l)e.schema.tags.push(Object.assign({},h,{default:!1})),
c=h;else return h?n(r,"BAD_COLLECTION_TYPE",`${h.tag} used for ${l} collection, but expects ${h.collection??"scalar"}`,!0):n(r,"TAG_RESOLVE_FAILED",`Unresolved tag: ${a}`,!0),pi(t,e,s,n,a)}let f=pi(t,
e,s,n,a,c),d=c.resolve?.(f,h=>n(r,"TAG_RESOLVE_FAILED",h),e.options)??f,u=Vc.isNode(d)?d:new Jc.Scalar(d);return u.range=f.range,u.tag=a,c?.format&&(u.format=c.format),u}o(Xc,"composeCollection");Vr.composeCollection=
Xc});var gi=y(Wr=>{"use strict";var mi=L();function Zc(t,e,s){let i=e.offset,n=xc(e,t.options.strict,s);if(!n)return{value:"",type:null,comment:"",range:[i,i,i]};let r=n.mode===">"?mi.Scalar.BLOCK_FOLDED:mi.
Scalar.BLOCK_LITERAL,a=e.source?ef(e.source):[],l=a.length;for(let p=a.length-1;p>=0;--p){let g=a[p][1];if(g===""||g==="\r")l=p;else break}if(l===0){let p=n.chomp==="+"&&a.length>0?`
`.repeat(Math.max(1,a.length-1)):"",g=i+n.length;return e.source&&(g+=e.source.length),{value:p,type:r,comment:n.comment,range:[i,g,g]}}let c=e.indent+n.indent,f=e.offset+n.length,d=0;for(let p=0;p<l;++p){
let[g,S]=a[p];if(S===""||S==="\r")n.indent===0&&g.length>c&&(c=g.length);else{g.length<c&&s(f+g.length,"MISSING_CHAR","Block scalars with more-indented leading empty lines must use an explicit indenta\
tion indicator"),n.indent===0&&(c=g.length),d=p,c===0&&!t.atRoot&&s(f,"BAD_INDENT","Block scalar values in collections must be indented");break}f+=g.length+S.length+1}for(let p=a.length-1;p>=l;--p)a[p][0].
length>c&&(l=p+1);let u="",h="",m=!1;for(let p=0;p<d;++p)u+=a[p][0].slice(c)+`
`;for(let p=d;p<l;++p){let[g,S]=a[p];f+=g.length+S.length+1;let v=S[S.length-1]==="\r";if(v&&(S=S.slice(0,-1)),S&&g.length<c){let N=`Block scalar lines must not be less indented than their ${n.indent?
"explicit indentation indicator":"first line"}`;s(f-S.length-(v?2:1),"BAD_INDENT",N),g=""}r===mi.Scalar.BLOCK_LITERAL?(u+=h+g.slice(c)+S,h=`
`):g.length>c||S[0]==="	"?(h===" "?h=`
`:!m&&h===`
`&&(h=`

`),u+=h+g.slice(c)+S,h=`
`,m=!0):S===""?h===`
`?u+=`
`:h=`
`:(u+=h+S,h=" ",m=!1)}switch(n.chomp){case"-":break;case"+":for(let p=l;p<a.length;++p)u+=`
`+a[p][0].slice(c);u[u.length-1]!==`
`&&(u+=`
`);break;default:u+=`
`}let b=i+n.length+e.source.length;return{value:u,type:r,comment:n.comment,range:[i,b,b]}}o(Zc,"resolveBlockScalar");function xc({offset:t,props:e},s,i){if(e[0].type!=="block-scalar-header")return i(e[0],
"IMPOSSIBLE","Block scalar header not found"),null;let{source:n}=e[0],r=n[0],a=0,l="",c=-1;for(let h=1;h<n.length;++h){let m=n[h];if(!l&&(m==="-"||m==="+"))l=m;else{let b=Number(m);!a&&b?a=b:c===-1&&(c=
t+h)}}c!==-1&&i(c,"UNEXPECTED_TOKEN",`Block scalar header includes extra characters: ${n}`);let f=!1,d="",u=n.length;for(let h=1;h<e.length;++h){let m=e[h];switch(m.type){case"space":f=!0;case"newline":
u+=m.source.length;break;case"comment":s&&!f&&i(m,"MISSING_CHAR","Comments must be separated from other tokens by white space characters"),u+=m.source.length,d=m.source.substring(1);break;case"error":
i(m,"UNEXPECTED_TOKEN",m.message),u+=m.source.length;break;default:{let b=`Unexpected token in block scalar header: ${m.type}`;i(m,"UNEXPECTED_TOKEN",b);let p=m.source;p&&typeof p=="string"&&(u+=p.length)}}}
return{mode:r,indent:a,chomp:l,comment:d,length:u}}o(xc,"parseBlockScalarHeader");function ef(t){let e=t.split(/\n( *)/),s=e[0],i=s.match(/^( *)/),r=[i?.[1]?[i[1],s.slice(i[1].length)]:["",s]];for(let a=1;a<
e.length;a+=2)r.push([e[a],e[a+1]]);return r}o(ef,"splitLines");Wr.resolveBlockScalar=Zc});var bi=y(Qr=>{"use strict";var yi=L(),tf=we();function sf(t,e,s){let{offset:i,type:n,source:r,end:a}=t,l,c,f=o((h,m,b)=>s(i+h,m,b),"_onError");switch(n){case"scalar":l=yi.Scalar.PLAIN,c=nf(r,f);break;case"\
single-quoted-scalar":l=yi.Scalar.QUOTE_SINGLE,c=rf(r,f);break;case"double-quoted-scalar":l=yi.Scalar.QUOTE_DOUBLE,c=af(r,f);break;default:return s(t,"UNEXPECTED_TOKEN",`Expected a flow scalar value, \
but found: ${n}`),{value:"",type:null,comment:"",range:[i,i+r.length,i+r.length]}}let d=i+r.length,u=tf.resolveEnd(a,d,e,s);return{value:c,type:l,comment:u.comment,range:[i,d,u.offset]}}o(sf,"resolveF\
lowScalar");function nf(t,e){let s="";switch(t[0]){case"	":s="a tab character";break;case",":s="flow indicator character ,";break;case"%":s="directive indicator character %";break;case"|":case">":{s=`\
block scalar indicator ${t[0]}`;break}case"@":case"`":{s=`reserved character ${t[0]}`;break}}return s&&e(0,"BAD_SCALAR_START",`Plain value cannot start with ${s}`),Gr(t)}o(nf,"plainValue");function rf(t,e){
return(t[t.length-1]!=="'"||t.length===1)&&e(t.length,"MISSING_CHAR","Missing closing 'quote"),Gr(t.slice(1,-1)).replace(/''/g,"'")}o(rf,"singleQuotedValue");function Gr(t){let e=/(.*?)\r?\n/sy,s=e.exec(
t);if(!s)return t;let i,n;try{i=new RegExp("(?<![ 	])[ 	]+$"),n=new RegExp("^[ 	]+|(?<![ 	])[ 	]+$","g")}catch{i=/[ \t]+$/,n=/^[ \t]+|[ \t]+$/g}let r=s[1].replace(i,""),a=" ",l=e.lastIndex;for(;s=e.exec(
t);){let f=s[1].replace(n,"");f===""?a===`
`?r+=a:a=`
`:(r+=a+f,a=" "),l=e.lastIndex}let c=/[ \t]*(.*)/sy;return c.lastIndex=l,s=c.exec(t),r+a+(s?.[1]??"")}o(Gr,"unfoldLines");function af(t,e){let s="";for(let i=1;i<t.length-1;++i){let n=t[i];if(!(n==="\r"&&
t[i+1]===`
`))if(n===`
`){let{fold:r,offset:a}=of(t,i);s+=r,i=a}else if(n==="\\"){let r=t[++i],a=lf[r];if(a)s+=a;else if(r===`
`)for(r=t[i+1];r===" "||r==="	";)r=t[++i+1];else if(r==="\r"&&t[i+1]===`
`)for(r=t[++i+1];r===" "||r==="	";)r=t[++i+1];else if(r==="x"||r==="u"||r==="U"){let l=r==="x"?2:r==="u"?4:8;s+=cf(t,i+1,l,e),i+=l}else{let l=t.substr(i-1,2);e(i-1,"BAD_DQ_ESCAPE",`Invalid escape sequ\
ence ${l}`),s+=l}}else if(n===" "||n==="	"){let r=i,a=t[i+1];for(;a===" "||a==="	";)a=t[++i+1];a!==`
`&&!(a==="\r"&&t[i+2]===`
`)&&(s+=i>r?t.slice(r,i+1):n)}else s+=n}return(t[t.length-1]!=='"'||t.length===1)&&e(t.length,"MISSING_CHAR",'Missing closing "quote'),s}o(af,"doubleQuotedValue");function of(t,e){let s="",i=t[e+1];for(;(i===
" "||i==="	"||i===`
`||i==="\r")&&!(i==="\r"&&t[e+2]!==`
`);)i===`
`&&(s+=`
`),e+=1,i=t[e+1];return s||(s=" "),{fold:s,offset:e}}o(of,"foldNewline");var lf={0:"\0",a:"\x07",b:"\b",e:"\x1B",f:"\f",n:`
`,r:"\r",t:"	",v:"\v",N:"\x85",_:"\xA0",L:"\u2028",P:"\u2029"," ":" ",'"':'"',"/":"/","\\":"\\","	":"	"};function cf(t,e,s,i){let n=t.substr(e,s),a=n.length===s&&/^[0-9a-fA-F]+$/.test(n)?parseInt(n,16):
NaN;try{return String.fromCodePoint(a)}catch{let l=t.substr(e-2,s+2);return i(e-2,"BAD_DQ_ESCAPE",`Invalid escape sequence ${l}`),l}}o(cf,"parseCharCode");Qr.resolveFlowScalar=sf});var Xr=y(zr=>{"use strict";var oe=q(),Hr=L(),ff=gi(),uf=bi();function hf(t,e,s,i){let{value:n,type:r,comment:a,range:l}=e.type==="block-scalar"?ff.resolveBlockScalar(t,e,i):uf.resolveFlowScalar(e,t.options.
strict,i),c=s?t.directives.tagName(s.source,u=>i(s,"TAG_RESOLVE_FAILED",u)):null,f;t.options.stringKeys&&t.atKey?f=t.schema[oe.SCALAR]:c?f=df(t.schema,n,c,s,i):e.type==="scalar"?f=pf(t,n,e,i):f=t.schema[oe.
SCALAR];let d;try{let u=f.resolve(n,h=>i(s??e,"TAG_RESOLVE_FAILED",h),t.options);d=oe.isScalar(u)?u:new Hr.Scalar(u)}catch(u){let h=u instanceof Error?u.message:String(u);i(s??e,"TAG_RESOLVE_FAILED",h),
d=new Hr.Scalar(n)}return d.range=l,d.source=n,r&&(d.type=r),c&&(d.tag=c),f.format&&(d.format=f.format),a&&(d.comment=a),d}o(hf,"composeScalar");function df(t,e,s,i,n){if(s==="!")return t[oe.SCALAR];let r=[];
for(let l of t.tags)if(!l.collection&&l.tag===s)if(l.default&&l.test)r.push(l);else return l;for(let l of r)if(l.test?.test(e))return l;let a=t.knownTags[s];return a&&!a.collection?(t.tags.push(Object.
assign({},a,{default:!1,test:void 0})),a):(n(i,"TAG_RESOLVE_FAILED",`Unresolved tag: ${s}`,s!=="tag:yaml.org,2002:str"),t[oe.SCALAR])}o(df,"findScalarTagByName");function pf({atKey:t,directives:e,schema:s},i,n,r){
let a=s.tags.find(l=>(l.default===!0||t&&l.default==="key")&&l.test?.test(i))||s[oe.SCALAR];if(s.compat){let l=s.compat.find(c=>c.default&&c.test?.test(i))??s[oe.SCALAR];if(a.tag!==l.tag){let c=e.tagString(
a.tag),f=e.tagString(l.tag),d=`Value may be parsed as either ${c} or ${f}`;r(n,"TAG_RESOLVE_FAILED",d,!0)}}return a}o(pf,"findScalarTagByTest");zr.composeScalar=hf});var xr=y(Zr=>{"use strict";function mf(t,e,s){if(e){s??(s=e.length);for(let i=s-1;i>=0;--i){let n=e[i];switch(n.type){case"space":case"comment":case"newline":t-=n.source.length;continue}for(n=e[++i];n?.
type==="space";)t+=n.source.length,n=e[++i];break}}return t}o(mf,"emptyScalarPosition");Zr.emptyScalarPosition=mf});var sa=y(Si=>{"use strict";var gf=Ce(),yf=q(),bf=Jr(),ea=Xr(),wf=we(),Sf=xr(),vf={composeNode:ta,composeEmptyNode:wi};function ta(t,e,s,i){let n=t.atKey,{spaceBefore:r,comment:a,anchor:l,tag:c}=s,f,d=!0;
switch(e.type){case"alias":f=Af(t,e,i),(l||c)&&i(e,"ALIAS_PROPS","An alias node must not specify any properties");break;case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":case"block-sc\
alar":f=ea.composeScalar(t,e,c,i),l&&(f.anchor=l.source.substring(1));break;case"block-map":case"block-seq":case"flow-collection":try{f=bf.composeCollection(vf,t,e,s,i),l&&(f.anchor=l.source.substring(
1))}catch(u){let h=u instanceof Error?u.message:String(u);i(e,"RESOURCE_EXHAUSTION",h)}break;default:{let u=e.type==="error"?e.message:`Unsupported token (type: ${e.type})`;i(e,"UNEXPECTED_TOKEN",u),d=
!1}}return f??(f=wi(t,e.offset,void 0,null,s,i)),l&&f.anchor===""&&i(l,"BAD_ALIAS","Anchor cannot be an empty string"),n&&t.options.stringKeys&&(!yf.isScalar(f)||typeof f.value!="string"||f.tag&&f.tag!==
"tag:yaml.org,2002:str")&&i(c??e,"NON_STRING_KEY","With stringKeys, all keys must be strings"),r&&(f.spaceBefore=!0),a&&(e.type==="scalar"&&e.source===""?f.comment=a:f.commentBefore=a),t.options.keepSourceTokens&&
d&&(f.srcToken=e),f}o(ta,"composeNode");function wi(t,e,s,i,{spaceBefore:n,comment:r,anchor:a,tag:l,end:c},f){let d={type:"scalar",offset:Sf.emptyScalarPosition(e,s,i),indent:-1,source:""},u=ea.composeScalar(
t,d,l,f);return a&&(u.anchor=a.source.substring(1),u.anchor===""&&f(a,"BAD_ALIAS","Anchor cannot be an empty string")),n&&(u.spaceBefore=!0),r&&(u.comment=r,u.range[2]=c),u}o(wi,"composeEmptyNode");function Af({
options:t},{offset:e,source:s,end:i},n){let r=new gf.Alias(s.substring(1));r.source===""&&n(e,"BAD_ALIAS","Alias cannot be an empty string"),r.source.endsWith(":")&&n(e+s.length-1,"BAD_ALIAS","Alias e\
nding in : is ambiguous",!0);let a=e+s.length,l=wf.resolveEnd(i,a,t.strict,n);return r.range=[e,a,l.offset],l.comment&&(r.comment=l.comment),r}o(Af,"composeAlias");Si.composeEmptyNode=wi;Si.composeNode=
ta});var ra=y(na=>{"use strict";var kf=Re(),ia=sa(),Nf=we(),Cf=Je();function Of(t,e,{offset:s,start:i,value:n,end:r},a){let l=Object.assign({_directives:e},t),c=new kf.Document(void 0,l),f={atKey:!1,atRoot:!0,
directives:c.directives,options:c.options,schema:c.schema},d=Cf.resolveProps(i,{indicator:"doc-start",next:n??r?.[0],offset:s,onError:a,parentIndent:0,startOnNewline:!0});d.found&&(c.directives.docStart=
!0,n&&(n.type==="block-map"||n.type==="block-seq")&&!d.hasNewline&&a(d.end,"MISSING_CHAR","Block collection cannot start on same line with directives-end marker")),c.contents=n?ia.composeNode(f,n,d,a):
ia.composeEmptyNode(f,d.end,i,null,d,a);let u=c.contents.range[2],h=Nf.resolveEnd(r,u,!1,a);return h.comment&&(c.comment=h.comment),c.range=[s,u,h.offset],c}o(Of,"composeDoc");na.composeDoc=Of});var Ai=y(la=>{"use strict";var qf=et("process"),Tf=os(),Ef=Re(),We=Ve(),aa=q(),Lf=ra(),If=we();function Ge(t){if(typeof t=="number")return[t,t+1];if(Array.isArray(t))return t.length===2?t:[t[0],t[1]];
let{offset:e,source:s}=t;return[e,e+(typeof s=="string"?s.length:1)]}o(Ge,"getErrorPos");function oa(t){let e="",s=!1,i=!1;for(let n=0;n<t.length;++n){let r=t[n];switch(r[0]){case"#":e+=(e===""?"":i?`\


`:`
`)+(r.substring(1)||" "),s=!0,i=!1;break;case"%":t[n+1]?.[0]!=="#"&&(n+=1),s=!1;break;default:s||(i=!0),s=!1}}return{comment:e,afterEmptyLine:i}}o(oa,"parsePrelude");var vi=class{static{o(this,"Compos\
er")}constructor(e={}){this.doc=null,this.atDirectives=!1,this.prelude=[],this.errors=[],this.warnings=[],this.onError=(s,i,n,r)=>{let a=Ge(s);r?this.warnings.push(new We.YAMLWarning(a,i,n)):this.errors.
push(new We.YAMLParseError(a,i,n))},this.directives=new Tf.Directives({version:e.version||"1.2"}),this.options=e}decorate(e,s){let{comment:i,afterEmptyLine:n}=oa(this.prelude);if(i){let r=e.contents;if(s)
e.comment=e.comment?`${e.comment}
${i}`:i;else if(n||e.directives.docStart||!r)e.commentBefore=i;else if(aa.isCollection(r)&&!r.flow&&r.items.length>0){let a=r.items[0];aa.isPair(a)&&(a=a.key);let l=a.commentBefore;a.commentBefore=l?`${i}\

${l}`:i}else{let a=r.commentBefore;r.commentBefore=a?`${i}
${a}`:i}}if(s){for(let r=0;r<this.errors.length;++r)e.errors.push(this.errors[r]);for(let r=0;r<this.warnings.length;++r)e.warnings.push(this.warnings[r])}else e.errors=this.errors,e.warnings=this.warnings;
this.prelude=[],this.errors=[],this.warnings=[]}streamInfo(){return{comment:oa(this.prelude).comment,directives:this.directives,errors:this.errors,warnings:this.warnings}}*compose(e,s=!1,i=-1){for(let n of e)
yield*this.next(n);yield*this.end(s,i)}*next(e){switch(qf.env.LOG_STREAM&&console.dir(e,{depth:null}),e.type){case"directive":this.directives.add(e.source,(s,i,n)=>{let r=Ge(e);r[0]+=s,this.onError(r,
"BAD_DIRECTIVE",i,n)}),this.prelude.push(e.source),this.atDirectives=!0;break;case"document":{let s=Lf.composeDoc(this.options,this.directives,e,this.onError);this.atDirectives&&!s.directives.docStart&&
this.onError(e,"MISSING_CHAR","Missing directives-end/doc-start indicator line"),this.decorate(s,!1),this.doc&&(yield this.doc),this.doc=s,this.atDirectives=!1;break}case"byte-order-mark":case"space":
break;case"comment":case"newline":this.prelude.push(e.source);break;case"error":{let s=e.source?`${e.message}: ${JSON.stringify(e.source)}`:e.message,i=new We.YAMLParseError(Ge(e),"UNEXPECTED_TOKEN",s);
this.atDirectives||!this.doc?this.errors.push(i):this.doc.errors.push(i);break}case"doc-end":{if(!this.doc){let i="Unexpected doc-end without preceding document";this.errors.push(new We.YAMLParseError(
Ge(e),"UNEXPECTED_TOKEN",i));break}this.doc.directives.docEnd=!0;let s=If.resolveEnd(e.end,e.offset+e.source.length,this.doc.options.strict,this.onError);if(this.decorate(this.doc,!0),s.comment){let i=this.
doc.comment;this.doc.comment=i?`${i}
${s.comment}`:s.comment}this.doc.range[2]=s.offset;break}default:this.errors.push(new We.YAMLParseError(Ge(e),"UNEXPECTED_TOKEN",`Unsupported token ${e.type}`))}}*end(e=!1,s=-1){if(this.doc)this.decorate(
this.doc,!0),yield this.doc,this.doc=null;else if(e){let i=Object.assign({_directives:this.directives},this.options),n=new Ef.Document(void 0,i);this.atDirectives&&this.onError(s,"MISSING_CHAR","Missi\
ng directives-end indicator line"),n.range=[0,s,s],this.decorate(n,!1),yield n}}};la.Composer=vi});var ua=y(Jt=>{"use strict";var Pf=gi(),Mf=bi(),$f=Ve(),ca=Le();function _f(t,e=!0,s){if(t){let i=o((n,r,a)=>{let l=typeof n=="number"?n:Array.isArray(n)?n[0]:n.offset;if(s)s(l,r,a);else throw new $f.YAMLParseError(
[l,l+1],r,a)},"_onError");switch(t.type){case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return Mf.resolveFlowScalar(t,e,i);case"block-scalar":return Pf.resolveBlockScalar({options:{
strict:e}},t,i)}}return null}o(_f,"resolveAsScalar");function Df(t,e){let{implicitKey:s=!1,indent:i,inFlow:n=!1,offset:r=-1,type:a="PLAIN"}=e,l=ca.stringifyString({type:a,value:t},{implicitKey:s,indent:i>
0?" ".repeat(i):"",inFlow:n,options:{blockQuote:!0,lineWidth:-1}}),c=e.end??[{type:"newline",offset:-1,indent:i,source:`
`}];switch(l[0]){case"|":case">":{let f=l.indexOf(`
`),d=l.substring(0,f),u=l.substring(f+1)+`
`,h=[{type:"block-scalar-header",offset:r,indent:i,source:d}];return fa(h,c)||h.push({type:"newline",offset:-1,indent:i,source:`
`}),{type:"block-scalar",offset:r,indent:i,props:h,source:u}}case'"':return{type:"double-quoted-scalar",offset:r,indent:i,source:l,end:c};case"'":return{type:"single-quoted-scalar",offset:r,indent:i,source:l,
end:c};default:return{type:"scalar",offset:r,indent:i,source:l,end:c}}}o(Df,"createScalarToken");function Bf(t,e,s={}){let{afterKey:i=!1,implicitKey:n=!1,inFlow:r=!1,type:a}=s,l="indent"in t?t.indent:
null;if(i&&typeof l=="number"&&(l+=2),!a)switch(t.type){case"single-quoted-scalar":a="QUOTE_SINGLE";break;case"double-quoted-scalar":a="QUOTE_DOUBLE";break;case"block-scalar":{let f=t.props[0];if(f.type!==
"block-scalar-header")throw new Error("Invalid block scalar header");a=f.source[0]===">"?"BLOCK_FOLDED":"BLOCK_LITERAL";break}default:a="PLAIN"}let c=ca.stringifyString({type:a,value:e},{implicitKey:n||
l===null,indent:l!==null&&l>0?" ".repeat(l):"",inFlow:r,options:{blockQuote:!0,lineWidth:-1}});switch(c[0]){case"|":case">":Kf(t,c);break;case'"':ki(t,c,"double-quoted-scalar");break;case"'":ki(t,c,"s\
ingle-quoted-scalar");break;default:ki(t,c,"scalar")}}o(Bf,"setScalarValue");function Kf(t,e){let s=e.indexOf(`
`),i=e.substring(0,s),n=e.substring(s+1)+`
`;if(t.type==="block-scalar"){let r=t.props[0];if(r.type!=="block-scalar-header")throw new Error("Invalid block scalar header");r.source=i,t.source=n}else{let{offset:r}=t,a="indent"in t?t.indent:-1,l=[
{type:"block-scalar-header",offset:r,indent:a,source:i}];fa(l,"end"in t?t.end:void 0)||l.push({type:"newline",offset:-1,indent:a,source:`
`});for(let c of Object.keys(t))c!=="type"&&c!=="offset"&&delete t[c];Object.assign(t,{type:"block-scalar",indent:a,props:l,source:n})}}o(Kf,"setBlockScalarValue");function fa(t,e){if(e)for(let s of e)
switch(s.type){case"space":case"comment":t.push(s);break;case"newline":return t.push(s),!0}return!1}o(fa,"addEndtoBlockProps");function ki(t,e,s){switch(t.type){case"scalar":case"double-quoted-scalar":case"\
single-quoted-scalar":t.type=s,t.source=e;break;case"block-scalar":{let i=t.props.slice(1),n=e.length;t.props[0].type==="block-scalar-header"&&(n-=t.props[0].source.length);for(let r of i)r.offset+=n;
delete t.props,Object.assign(t,{type:s,source:e,end:i});break}case"block-map":case"block-seq":{let n={type:"newline",offset:t.offset+e.length,indent:t.indent,source:`
`};delete t.items,Object.assign(t,{type:s,source:e,end:[n]});break}default:{let i="indent"in t?t.indent:-1,n="end"in t&&Array.isArray(t.end)?t.end.filter(r=>r.type==="space"||r.type==="comment"||r.type===
"newline"):[];for(let r of Object.keys(t))r!=="type"&&r!=="offset"&&delete t[r];Object.assign(t,{type:s,indent:i,source:e,end:n})}}}o(ki,"setFlowScalarValue");Jt.createScalarToken=Df;Jt.resolveAsScalar=
_f;Jt.setScalarValue=Bf});var da=y(ha=>{"use strict";var Ff=o(t=>"type"in t?Gt(t):Wt(t),"stringify");function Gt(t){switch(t.type){case"block-scalar":{let e="";for(let s of t.props)e+=Gt(s);return e+t.source}case"block-map":case"\
block-seq":{let e="";for(let s of t.items)e+=Wt(s);return e}case"flow-collection":{let e=t.start.source;for(let s of t.items)e+=Wt(s);for(let s of t.end)e+=s.source;return e}case"document":{let e=Wt(t);
if(t.end)for(let s of t.end)e+=s.source;return e}default:{let e=t.source;if("end"in t&&t.end)for(let s of t.end)e+=s.source;return e}}}o(Gt,"stringifyToken");function Wt({start:t,key:e,sep:s,value:i}){
let n="";for(let r of t)n+=r.source;if(e&&(n+=Gt(e)),s)for(let r of s)n+=r.source;return i&&(n+=Gt(i)),n}o(Wt,"stringifyItem");ha.stringify=Ff});var ya=y(ga=>{"use strict";var Ni=Symbol("break visit"),jf=Symbol("skip children"),pa=Symbol("remove item");function le(t,e){"type"in t&&t.type==="document"&&(t={start:t.start,value:t.value}),ma(Object.
freeze([]),t,e)}o(le,"visit");le.BREAK=Ni;le.SKIP=jf;le.REMOVE=pa;le.itemAtPath=(t,e)=>{let s=t;for(let[i,n]of e){let r=s?.[i];if(r&&"items"in r)s=r.items[n];else return}return s};le.parentCollection=
(t,e)=>{let s=le.itemAtPath(t,e.slice(0,-1)),i=e[e.length-1][0],n=s?.[i];if(n&&"items"in n)return n;throw new Error("Parent collection not found")};function ma(t,e,s){let i=s(e,t);if(typeof i=="symbol")
return i;for(let n of["key","value"]){let r=e[n];if(r&&"items"in r){for(let a=0;a<r.items.length;++a){let l=ma(Object.freeze(t.concat([[n,a]])),r.items[a],s);if(typeof l=="number")a=l-1;else{if(l===Ni)
return Ni;l===pa&&(r.items.splice(a,1),a-=1)}}typeof i=="function"&&n==="key"&&(i=i(e,t))}}return typeof i=="function"?i(e,t):i}o(ma,"_visit");ga.visit=le});var Qt=y(D=>{"use strict";var Ci=ua(),Rf=da(),Uf=ya(),Oi="\uFEFF",qi="",Ti="",Ei="",Yf=o(t=>!!t&&"items"in t,"isCollection"),Vf=o(t=>!!t&&(t.type==="scalar"||t.type==="single-quoted-scalar"||t.type===
"double-quoted-scalar"||t.type==="block-scalar"),"isScalar");function Jf(t){switch(t){case Oi:return"<BOM>";case qi:return"<DOC>";case Ti:return"<FLOW_END>";case Ei:return"<SCALAR>";default:return JSON.
stringify(t)}}o(Jf,"prettyToken");function Wf(t){switch(t){case Oi:return"byte-order-mark";case qi:return"doc-mode";case Ti:return"flow-error-end";case Ei:return"scalar";case"---":return"doc-start";case"\
...":return"doc-end";case"":case`
`:case`\r
`:return"newline";case"-":return"seq-item-ind";case"?":return"explicit-key-ind";case":":return"map-value-ind";case"{":return"flow-map-start";case"}":return"flow-map-end";case"[":return"flow-seq-start";case"\
]":return"flow-seq-end";case",":return"comma"}switch(t[0]){case" ":case"	":return"space";case"#":return"comment";case"%":return"directive-line";case"*":return"alias";case"&":return"anchor";case"!":return"\
tag";case"'":return"single-quoted-scalar";case'"':return"double-quoted-scalar";case"|":case">":return"block-scalar-header"}return null}o(Wf,"tokenType");D.createScalarToken=Ci.createScalarToken;D.resolveAsScalar=
Ci.resolveAsScalar;D.setScalarValue=Ci.setScalarValue;D.stringify=Rf.stringify;D.visit=Uf.visit;D.BOM=Oi;D.DOCUMENT=qi;D.FLOW_END=Ti;D.SCALAR=Ei;D.isCollection=Yf;D.isScalar=Vf;D.prettyToken=Jf;D.tokenType=
Wf});var Pi=y(wa=>{"use strict";var Qe=Qt();function j(t){switch(t){case void 0:case" ":case`
`:case"\r":case"	":return!0;default:return!1}}o(j,"isEmpty");var ba=new Set("0123456789ABCDEFabcdef"),Gf=new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"),Ht=new Set(
",[]{}"),Qf=new Set(` ,[]{}
\r	`),Li=o(t=>!t||Qf.has(t),"isNotAnchorChar"),Ii=class{static{o(this,"Lexer")}constructor(){this.atEnd=!1,this.blockScalarIndent=-1,this.blockScalarKeep=!1,this.buffer="",this.flowKey=!1,this.flowLevel=
0,this.indentNext=0,this.indentValue=0,this.lineEndPos=null,this.next=null,this.pos=0}*lex(e,s=!1){if(e){if(typeof e!="string")throw TypeError("source is not a string");this.buffer=this.buffer?this.buffer+
e:e,this.lineEndPos=null}this.atEnd=!s;let i=this.next??"stream";for(;i&&(s||this.hasChars(1));)i=yield*this.parseNext(i)}atLineEnd(){let e=this.pos,s=this.buffer[e];for(;s===" "||s==="	";)s=this.buffer[++e];
return!s||s==="#"||s===`
`?!0:s==="\r"?this.buffer[e+1]===`
`:!1}charAt(e){return this.buffer[this.pos+e]}continueScalar(e){let s=this.buffer[e];if(this.indentNext>0){let i=0;for(;s===" ";)s=this.buffer[++i+e];if(s==="\r"){let n=this.buffer[i+e+1];if(n===`
`||!n&&!this.atEnd)return e+i+1}return s===`
`||i>=this.indentNext||!s&&!this.atEnd?e+i:-1}if(s==="-"||s==="."){let i=this.buffer.substr(e,3);if((i==="---"||i==="...")&&j(this.buffer[e+3]))return-1}return e}getLine(){let e=this.lineEndPos;return(typeof e!=
"number"||e!==-1&&e<this.pos)&&(e=this.buffer.indexOf(`
`,this.pos),this.lineEndPos=e),e===-1?this.atEnd?this.buffer.substring(this.pos):null:(this.buffer[e-1]==="\r"&&(e-=1),this.buffer.substring(this.pos,e))}hasChars(e){return this.pos+e<=this.buffer.length}setNext(e){
return this.buffer=this.buffer.substring(this.pos),this.pos=0,this.lineEndPos=null,this.next=e,null}peek(e){return this.buffer.substr(this.pos,e)}*parseNext(e){switch(e){case"stream":return yield*this.
parseStream();case"line-start":return yield*this.parseLineStart();case"block-start":return yield*this.parseBlockStart();case"doc":return yield*this.parseDocument();case"flow":return yield*this.parseFlowCollection();case"\
quoted-scalar":return yield*this.parseQuotedScalar();case"block-scalar":return yield*this.parseBlockScalar();case"plain-scalar":return yield*this.parsePlainScalar()}}*parseStream(){let e=this.getLine();
if(e===null)return this.setNext("stream");if(e[0]===Qe.BOM&&(yield*this.pushCount(1),e=e.substring(1)),e[0]==="%"){let s=e.length,i=e.indexOf("#");for(;i!==-1;){let r=e[i-1];if(r===" "||r==="	"){s=i-1;
break}else i=e.indexOf("#",i+1)}for(;;){let r=e[s-1];if(r===" "||r==="	")s-=1;else break}let n=(yield*this.pushCount(s))+(yield*this.pushSpaces(!0));return yield*this.pushCount(e.length-n),this.pushNewline(),
"stream"}if(this.atLineEnd()){let s=yield*this.pushSpaces(!0);return yield*this.pushCount(e.length-s),yield*this.pushNewline(),"stream"}return yield Qe.DOCUMENT,yield*this.parseLineStart()}*parseLineStart(){
let e=this.charAt(0);if(!e&&!this.atEnd)return this.setNext("line-start");if(e==="-"||e==="."){if(!this.atEnd&&!this.hasChars(4))return this.setNext("line-start");let s=this.peek(3);if((s==="---"||s===
"...")&&j(this.charAt(3)))return yield*this.pushCount(3),this.indentValue=0,this.indentNext=0,s==="---"?"doc":"stream"}return this.indentValue=yield*this.pushSpaces(!1),this.indentNext>this.indentValue&&
!j(this.charAt(1))&&(this.indentNext=this.indentValue),yield*this.parseBlockStart()}*parseBlockStart(){let[e,s]=this.peek(2);if(!s&&!this.atEnd)return this.setNext("block-start");if((e==="-"||e==="?"||
e===":")&&j(s)){let i=(yield*this.pushCount(1))+(yield*this.pushSpaces(!0));return this.indentNext=this.indentValue+1,this.indentValue+=i,"block-start"}return"doc"}*parseDocument(){yield*this.pushSpaces(
!0);let e=this.getLine();if(e===null)return this.setNext("doc");let s=yield*this.pushIndicators();switch(e[s]){case"#":yield*this.pushCount(e.length-s);case void 0:return yield*this.pushNewline(),yield*this.
parseLineStart();case"{":case"[":return yield*this.pushCount(1),this.flowKey=!1,this.flowLevel=1,"flow";case"}":case"]":return yield*this.pushCount(1),"doc";case"*":return yield*this.pushUntil(Li),"do\
c";case'"':case"'":return yield*this.parseQuotedScalar();case"|":case">":return s+=yield*this.parseBlockScalarHeader(),s+=yield*this.pushSpaces(!0),yield*this.pushCount(e.length-s),yield*this.pushNewline(),
yield*this.parseBlockScalar();default:return yield*this.parsePlainScalar()}}*parseFlowCollection(){let e,s,i=-1;do e=yield*this.pushNewline(),e>0?(s=yield*this.pushSpaces(!1),this.indentValue=i=s):s=0,
s+=yield*this.pushSpaces(!0);while(e+s>0);let n=this.getLine();if(n===null)return this.setNext("flow");if((i!==-1&&i<this.indentNext&&n[0]!=="#"||i===0&&(n.startsWith("---")||n.startsWith("..."))&&j(n[3]))&&
!(i===this.indentNext-1&&this.flowLevel===1&&(n[0]==="]"||n[0]==="}")))return this.flowLevel=0,yield Qe.FLOW_END,yield*this.parseLineStart();let r=0;for(;n[r]===",";)r+=yield*this.pushCount(1),r+=yield*this.
pushSpaces(!0),this.flowKey=!1;switch(r+=yield*this.pushIndicators(),n[r]){case void 0:return"flow";case"#":return yield*this.pushCount(n.length-r),"flow";case"{":case"[":return yield*this.pushCount(1),
this.flowKey=!1,this.flowLevel+=1,"flow";case"}":case"]":return yield*this.pushCount(1),this.flowKey=!0,this.flowLevel-=1,this.flowLevel?"flow":"doc";case"*":return yield*this.pushUntil(Li),"flow";case'\
"':case"'":return this.flowKey=!0,yield*this.parseQuotedScalar();case":":{let a=this.charAt(1);if(this.flowKey||j(a)||a===",")return this.flowKey=!1,yield*this.pushCount(1),yield*this.pushSpaces(!0),"\
flow"}default:return this.flowKey=!1,yield*this.parsePlainScalar()}}*parseQuotedScalar(){let e=this.charAt(0),s=this.buffer.indexOf(e,this.pos+1);if(e==="'")for(;s!==-1&&this.buffer[s+1]==="'";)s=this.
buffer.indexOf("'",s+2);else for(;s!==-1;){let r=0;for(;this.buffer[s-1-r]==="\\";)r+=1;if(r%2===0)break;s=this.buffer.indexOf('"',s+1)}let i=this.buffer.substring(0,s),n=i.indexOf(`
`,this.pos);if(n!==-1){for(;n!==-1;){let r=this.continueScalar(n+1);if(r===-1)break;n=i.indexOf(`
`,r)}n!==-1&&(s=n-(i[n-1]==="\r"?2:1))}if(s===-1){if(!this.atEnd)return this.setNext("quoted-scalar");s=this.buffer.length}return yield*this.pushToIndex(s+1,!1),this.flowLevel?"flow":"doc"}*parseBlockScalarHeader(){
this.blockScalarIndent=-1,this.blockScalarKeep=!1;let e=this.pos;for(;;){let s=this.buffer[++e];if(s==="+")this.blockScalarKeep=!0;else if(s>"0"&&s<="9")this.blockScalarIndent=Number(s)-1;else if(s!==
"-")break}return yield*this.pushUntil(s=>j(s)||s==="#")}*parseBlockScalar(){let e=this.pos-1,s=0,i;e:for(let r=this.pos;i=this.buffer[r];++r)switch(i){case" ":s+=1;break;case`
`:e=r,s=0;break;case"\r":{let a=this.buffer[r+1];if(!a&&!this.atEnd)return this.setNext("block-scalar");if(a===`
`)break}default:break e}if(!i&&!this.atEnd)return this.setNext("block-scalar");if(s>=this.indentNext){this.blockScalarIndent===-1?this.indentNext=s:this.indentNext=this.blockScalarIndent+(this.indentNext===
0?1:this.indentNext);do{let r=this.continueScalar(e+1);if(r===-1)break;e=this.buffer.indexOf(`
`,r)}while(e!==-1);if(e===-1){if(!this.atEnd)return this.setNext("block-scalar");e=this.buffer.length}}let n=e+1;for(i=this.buffer[n];i===" ";)i=this.buffer[++n];if(i==="	"){for(;i==="	"||i===" "||i===
"\r"||i===`
`;)i=this.buffer[++n];e=n-1}else if(!this.blockScalarKeep)do{let r=e-1,a=this.buffer[r];a==="\r"&&(a=this.buffer[--r]);let l=r;for(;a===" ";)a=this.buffer[--r];if(a===`
`&&r>=this.pos&&r+1+s>l)e=r;else break}while(!0);return yield Qe.SCALAR,yield*this.pushToIndex(e+1,!0),yield*this.parseLineStart()}*parsePlainScalar(){let e=this.flowLevel>0,s=this.pos-1,i=this.pos-1,
n;for(;n=this.buffer[++i];)if(n===":"){let r=this.buffer[i+1];if(j(r)||e&&Ht.has(r))break;s=i}else if(j(n)){let r=this.buffer[i+1];if(n==="\r"&&(r===`
`?(i+=1,n=`
`,r=this.buffer[i+1]):s=i),r==="#"||e&&Ht.has(r))break;if(n===`
`){let a=this.continueScalar(i+1);if(a===-1)break;i=Math.max(i,a-2)}}else{if(e&&Ht.has(n))break;s=i}return!n&&!this.atEnd?this.setNext("plain-scalar"):(yield Qe.SCALAR,yield*this.pushToIndex(s+1,!0),e?
"flow":"doc")}*pushCount(e){return e>0?(yield this.buffer.substr(this.pos,e),this.pos+=e,e):0}*pushToIndex(e,s){let i=this.buffer.slice(this.pos,e);return i?(yield i,this.pos+=i.length,i.length):(s&&(yield""),
0)}*pushIndicators(){let e=0;e:for(;;){switch(this.charAt(0)){case"!":e+=yield*this.pushTag(),e+=yield*this.pushSpaces(!0);continue e;case"&":e+=yield*this.pushUntil(Li),e+=yield*this.pushSpaces(!0);continue e;case"\
-":case"?":case":":{let s=this.flowLevel>0,i=this.charAt(1);if(j(i)||s&&Ht.has(i)){s?this.flowKey&&(this.flowKey=!1):this.indentNext=this.indentValue+1,e+=yield*this.pushCount(1),e+=yield*this.pushSpaces(
!0);continue e}}}break e}return e}*pushTag(){if(this.charAt(1)==="<"){let e=this.pos+2,s=this.buffer[e];for(;!j(s)&&s!==">";)s=this.buffer[++e];return yield*this.pushToIndex(s===">"?e+1:e,!1)}else{let e=this.
pos+1,s=this.buffer[e];for(;s;)if(Gf.has(s))s=this.buffer[++e];else if(s==="%"&&ba.has(this.buffer[e+1])&&ba.has(this.buffer[e+2]))s=this.buffer[e+=3];else break;return yield*this.pushToIndex(e,!1)}}*pushNewline(){
let e=this.buffer[this.pos];return e===`
`?yield*this.pushCount(1):e==="\r"&&this.charAt(1)===`
`?yield*this.pushCount(2):0}*pushSpaces(e){let s=this.pos-1,i;do i=this.buffer[++s];while(i===" "||e&&i==="	");let n=s-this.pos;return n>0&&(yield this.buffer.substr(this.pos,n),this.pos=s),n}*pushUntil(e){
let s=this.pos,i=this.buffer[s];for(;!e(i);)i=this.buffer[++s];return yield*this.pushToIndex(s,!1)}};wa.Lexer=Ii});var $i=y(Sa=>{"use strict";var Mi=class{static{o(this,"LineCounter")}constructor(){this.lineStarts=[],this.addNewLine=e=>this.lineStarts.push(e),this.linePos=e=>{let s=0,i=this.lineStarts.length;for(;s<
i;){let r=s+i>>1;this.lineStarts[r]<e?s=r+1:i=r}if(this.lineStarts[s]===e)return{line:s+1,col:1};if(s===0)return{line:0,col:e};let n=this.lineStarts[s-1];return{line:s,col:e-n+1}}}};Sa.LineCounter=Mi});var Di=y(Ca=>{"use strict";var Hf=et("process"),va=Qt(),zf=Pi();function te(t,e){for(let s=0;s<t.length;++s)if(t[s].type===e)return!0;return!1}o(te,"includesToken");function Aa(t){for(let e=0;e<t.length;++e)
switch(t[e].type){case"space":case"comment":case"newline":break;default:return e}return-1}o(Aa,"findNonEmptyIndex");function Na(t){switch(t?.type){case"alias":case"scalar":case"single-quoted-scalar":case"\
double-quoted-scalar":case"flow-collection":return!0;default:return!1}}o(Na,"isFlowToken");function zt(t){switch(t.type){case"document":return t.start;case"block-map":{let e=t.items[t.items.length-1];
return e.sep??e.start}case"block-seq":return t.items[t.items.length-1].start;default:return[]}}o(zt,"getPrevProps");function Se(t){if(t.length===0)return[];let e=t.length;e:for(;--e>=0;)switch(t[e].type){case"\
doc-start":case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":case"newline":break e}for(;t[++e]?.type==="space";);return t.splice(e,t.length)}o(Se,"getFirstKeyStartProps");function Xt(t,e){
if(e.length<1e5)Array.prototype.push.apply(t,e);else for(let s=0;s<e.length;++s)t.push(e[s])}o(Xt,"arrayPushArray");function ka(t){if(t.start.type==="flow-seq-start")for(let e of t.items)e.sep&&!e.value&&
!te(e.start,"explicit-key-ind")&&!te(e.sep,"map-value-ind")&&(e.key&&(e.value=e.key),delete e.key,Na(e.value)?e.value.end?Xt(e.value.end,e.sep):e.value.end=e.sep:Xt(e.start,e.sep),delete e.sep)}o(ka,"\
fixFlowSeqItems");var _i=class{static{o(this,"Parser")}constructor(e){this.atNewLine=!0,this.atScalar=!1,this.indent=0,this.offset=0,this.onKeyLine=!1,this.stack=[],this.source="",this.type="",this.lexer=
new zf.Lexer,this.onNewLine=e}*parse(e,s=!1){this.onNewLine&&this.offset===0&&this.onNewLine(0);for(let i of this.lexer.lex(e,s))yield*this.next(i);s||(yield*this.end())}*next(e){if(this.source=e,Hf.env.
LOG_TOKENS&&console.log("|",va.prettyToken(e)),this.atScalar){this.atScalar=!1,yield*this.step(),this.offset+=e.length;return}let s=va.tokenType(e);if(s)if(s==="scalar")this.atNewLine=!1,this.atScalar=
!0,this.type="scalar";else{switch(this.type=s,yield*this.step(),s){case"newline":this.atNewLine=!0,this.indent=0,this.onNewLine&&this.onNewLine(this.offset+e.length);break;case"space":this.atNewLine&&
e[0]===" "&&(this.indent+=e.length);break;case"explicit-key-ind":case"map-value-ind":case"seq-item-ind":this.atNewLine&&(this.indent+=e.length);break;case"doc-mode":case"flow-error-end":return;default:
this.atNewLine=!1}this.offset+=e.length}else{let i=`Not a YAML token: ${e}`;yield*this.pop({type:"error",offset:this.offset,message:i,source:e}),this.offset+=e.length}}*end(){for(;this.stack.length>0;)
yield*this.pop()}get sourceToken(){return{type:this.type,offset:this.offset,indent:this.indent,source:this.source}}*step(){let e=this.peek(1);if(this.type==="doc-end"&&e?.type!=="doc-end"){for(;this.stack.
length>0;)yield*this.pop();this.stack.push({type:"doc-end",offset:this.offset,source:this.source});return}if(!e)return yield*this.stream();switch(e.type){case"document":return yield*this.document(e);case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return yield*this.scalar(e);case"block-scalar":return yield*this.blockScalar(e);case"block-map":return yield*this.blockMap(e);case"\
block-seq":return yield*this.blockSequence(e);case"flow-collection":return yield*this.flowCollection(e);case"doc-end":return yield*this.documentEnd(e)}yield*this.pop()}peek(e){return this.stack[this.stack.
length-e]}*pop(e){let s=e??this.stack.pop();if(!s)yield{type:"error",offset:this.offset,source:"",message:"Tried to pop an empty stack"};else if(this.stack.length===0)yield s;else{let i=this.peek(1);switch(s.
type==="block-scalar"?s.indent="indent"in i?i.indent:0:s.type==="flow-collection"&&i.type==="document"&&(s.indent=0),s.type==="flow-collection"&&ka(s),i.type){case"document":i.value=s;break;case"block\
-scalar":i.props.push(s);break;case"block-map":{let n=i.items[i.items.length-1];if(n.value){i.items.push({start:[],key:s,sep:[]}),this.onKeyLine=!0;return}else if(n.sep)n.value=s;else{Object.assign(n,
{key:s,sep:[]}),this.onKeyLine=!n.explicitKey;return}break}case"block-seq":{let n=i.items[i.items.length-1];n.value?i.items.push({start:[],value:s}):n.value=s;break}case"flow-collection":{let n=i.items[i.
items.length-1];!n||n.value?i.items.push({start:[],key:s,sep:[]}):n.sep?n.value=s:Object.assign(n,{key:s,sep:[]});return}default:yield*this.pop(),yield*this.pop(s)}if((i.type==="document"||i.type==="b\
lock-map"||i.type==="block-seq")&&(s.type==="block-map"||s.type==="block-seq")){let n=s.items[s.items.length-1];n&&!n.sep&&!n.value&&n.start.length>0&&Aa(n.start)===-1&&(s.indent===0||n.start.every(r=>r.
type!=="comment"||r.indent<s.indent))&&(i.type==="document"?i.end=n.start:i.items.push({start:n.start}),s.items.splice(-1,1))}}}*stream(){switch(this.type){case"directive-line":yield{type:"directive",
offset:this.offset,source:this.source};return;case"byte-order-mark":case"space":case"comment":case"newline":yield this.sourceToken;return;case"doc-mode":case"doc-start":{let e={type:"document",offset:this.
offset,start:[]};this.type==="doc-start"&&e.start.push(this.sourceToken),this.stack.push(e);return}}yield{type:"error",offset:this.offset,message:`Unexpected ${this.type} token in YAML stream`,source:this.
source}}*document(e){if(e.value)return yield*this.lineEnd(e);switch(this.type){case"doc-start":{Aa(e.start)!==-1?(yield*this.pop(),yield*this.step()):e.start.push(this.sourceToken);return}case"anchor":case"\
tag":case"space":case"comment":case"newline":e.start.push(this.sourceToken);return}let s=this.startBlockValue(e);s?this.stack.push(s):yield{type:"error",offset:this.offset,message:`Unexpected ${this.type}\
 token in YAML document`,source:this.source}}*scalar(e){if(this.type==="map-value-ind"){let s=zt(this.peek(2)),i=Se(s),n;e.end?(n=e.end,n.push(this.sourceToken),delete e.end):n=[this.sourceToken];let r={
type:"block-map",offset:e.offset,indent:e.indent,items:[{start:i,key:e,sep:n}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=r}else yield*this.lineEnd(e)}*blockScalar(e){switch(this.type){case"sp\
ace":case"comment":case"newline":e.props.push(this.sourceToken);return;case"scalar":if(e.source=this.source,this.atNewLine=!0,this.indent=0,this.onNewLine){let s=this.source.indexOf(`
`)+1;for(;s!==0;)this.onNewLine(this.offset+s),s=this.source.indexOf(`
`,s)+1}yield*this.pop();break;default:yield*this.pop(),yield*this.step()}}*blockMap(e){let s=e.items[e.items.length-1];switch(this.type){case"newline":if(this.onKeyLine=!1,s.value){let i="end"in s.value?
s.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else s.sep?s.sep.push(this.sourceToken):s.start.push(this.
sourceToken);return;case"space":case"comment":if(s.value)e.items.push({start:[this.sourceToken]});else if(s.sep)s.sep.push(this.sourceToken);else{if(this.atIndentedComment(s.start,e.indent)){let n=e.items[e.
items.length-2]?.value?.end;if(Array.isArray(n)){Xt(n,s.start),n.push(this.sourceToken),e.items.pop();return}}s.start.push(this.sourceToken)}return}if(this.indent>=e.indent){let i=!this.onKeyLine&&this.
indent===e.indent,n=i&&(s.sep||s.explicitKey)&&this.type!=="seq-item-ind",r=[];if(n&&s.sep&&!s.value){let a=[];for(let l=0;l<s.sep.length;++l){let c=s.sep[l];switch(c.type){case"newline":a.push(l);break;case"\
space":break;case"comment":c.indent>e.indent&&(a.length=0);break;default:a.length=0}}a.length>=2&&(r=s.sep.splice(a[1]))}switch(this.type){case"anchor":case"tag":n||s.value?(r.push(this.sourceToken),e.
items.push({start:r}),this.onKeyLine=!0):s.sep?s.sep.push(this.sourceToken):s.start.push(this.sourceToken);return;case"explicit-key-ind":!s.sep&&!s.explicitKey?(s.start.push(this.sourceToken),s.explicitKey=
!0):n||s.value?(r.push(this.sourceToken),e.items.push({start:r,explicitKey:!0})):this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken],explicitKey:!0}]}),
this.onKeyLine=!0;return;case"map-value-ind":if(s.explicitKey)if(s.sep)if(s.value)e.items.push({start:[],key:null,sep:[this.sourceToken]});else if(te(s.sep,"map-value-ind"))this.stack.push({type:"bloc\
k-map",offset:this.offset,indent:this.indent,items:[{start:r,key:null,sep:[this.sourceToken]}]});else if(Na(s.key)&&!te(s.sep,"newline")){let a=Se(s.start),l=s.key,c=s.sep;c.push(this.sourceToken),delete s.
key,delete s.sep,this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:l,sep:c}]})}else r.length>0?s.sep=s.sep.concat(r,this.sourceToken):s.sep.push(this.sourceToken);else if(te(
s.start,"newline"))Object.assign(s,{key:null,sep:[this.sourceToken]});else{let a=Se(s.start);this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[{start:a,key:null,sep:[this.
sourceToken]}]})}else s.sep?s.value||n?e.items.push({start:r,key:null,sep:[this.sourceToken]}):te(s.sep,"map-value-ind")?this.stack.push({type:"block-map",offset:this.offset,indent:this.indent,items:[
{start:[],key:null,sep:[this.sourceToken]}]}):s.sep.push(this.sourceToken):Object.assign(s,{key:null,sep:[this.sourceToken]});this.onKeyLine=!0;return;case"alias":case"scalar":case"single-quoted-scala\
r":case"double-quoted-scalar":{let a=this.flowScalar(this.type);n||s.value?(e.items.push({start:r,key:a,sep:[]}),this.onKeyLine=!0):s.sep?this.stack.push(a):(Object.assign(s,{key:a,sep:[]}),this.onKeyLine=
!0);return}default:{let a=this.startBlockValue(e);if(a){if(a.type==="block-seq"){if(!s.explicitKey&&s.sep&&!te(s.sep,"newline")){yield*this.pop({type:"error",offset:this.offset,message:"Unexpected blo\
ck-seq-ind on same line with key",source:this.source});return}}else i&&e.items.push({start:r});this.stack.push(a);return}}}}yield*this.pop(),yield*this.step()}*blockSequence(e){let s=e.items[e.items.length-
1];switch(this.type){case"newline":if(s.value){let i="end"in s.value?s.value.end:void 0;(Array.isArray(i)?i[i.length-1]:void 0)?.type==="comment"?i?.push(this.sourceToken):e.items.push({start:[this.sourceToken]})}else
s.start.push(this.sourceToken);return;case"space":case"comment":if(s.value)e.items.push({start:[this.sourceToken]});else{if(this.atIndentedComment(s.start,e.indent)){let n=e.items[e.items.length-2]?.value?.
end;if(Array.isArray(n)){Xt(n,s.start),n.push(this.sourceToken),e.items.pop();return}}s.start.push(this.sourceToken)}return;case"anchor":case"tag":if(s.value||this.indent<=e.indent)break;s.start.push(
this.sourceToken);return;case"seq-item-ind":if(this.indent!==e.indent)break;s.value||te(s.start,"seq-item-ind")?e.items.push({start:[this.sourceToken]}):s.start.push(this.sourceToken);return}if(this.indent>
e.indent){let i=this.startBlockValue(e);if(i){this.stack.push(i);return}}yield*this.pop(),yield*this.step()}*flowCollection(e){let s=e.items[e.items.length-1];if(this.type==="flow-error-end"){let i;do
yield*this.pop(),i=this.peek(1);while(i?.type==="flow-collection")}else if(e.end.length===0){switch(this.type){case"comma":case"explicit-key-ind":!s||s.sep?e.items.push({start:[this.sourceToken]}):s.start.
push(this.sourceToken);return;case"map-value-ind":!s||s.value?e.items.push({start:[],key:null,sep:[this.sourceToken]}):s.sep?s.sep.push(this.sourceToken):Object.assign(s,{key:null,sep:[this.sourceToken]});
return;case"space":case"comment":case"newline":case"anchor":case"tag":!s||s.value?e.items.push({start:[this.sourceToken]}):s.sep?s.sep.push(this.sourceToken):s.start.push(this.sourceToken);return;case"\
alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":{let n=this.flowScalar(this.type);!s||s.value?e.items.push({start:[],key:n,sep:[]}):s.sep?this.stack.push(n):Object.assign(s,{
key:n,sep:[]});return}case"flow-map-end":case"flow-seq-end":e.end.push(this.sourceToken);return}let i=this.startBlockValue(e);i?this.stack.push(i):(yield*this.pop(),yield*this.step())}else{let i=this.
peek(2);if(i.type==="block-map"&&(this.type==="map-value-ind"&&i.indent===e.indent||this.type==="newline"&&!i.items[i.items.length-1].sep))yield*this.pop(),yield*this.step();else if(this.type==="map-v\
alue-ind"&&i.type!=="flow-collection"){let n=zt(i),r=Se(n);ka(e);let a=e.end.splice(1,e.end.length);a.push(this.sourceToken);let l={type:"block-map",offset:e.offset,indent:e.indent,items:[{start:r,key:e,
sep:a}]};this.onKeyLine=!0,this.stack[this.stack.length-1]=l}else yield*this.lineEnd(e)}}flowScalar(e){if(this.onNewLine){let s=this.source.indexOf(`
`)+1;for(;s!==0;)this.onNewLine(this.offset+s),s=this.source.indexOf(`
`,s)+1}return{type:e,offset:this.offset,indent:this.indent,source:this.source}}startBlockValue(e){switch(this.type){case"alias":case"scalar":case"single-quoted-scalar":case"double-quoted-scalar":return this.
flowScalar(this.type);case"block-scalar-header":return{type:"block-scalar",offset:this.offset,indent:this.indent,props:[this.sourceToken],source:""};case"flow-map-start":case"flow-seq-start":return{type:"\
flow-collection",offset:this.offset,indent:this.indent,start:this.sourceToken,items:[],end:[]};case"seq-item-ind":return{type:"block-seq",offset:this.offset,indent:this.indent,items:[{start:[this.sourceToken]}]};case"\
explicit-key-ind":{this.onKeyLine=!0;let s=zt(e),i=Se(s);return i.push(this.sourceToken),{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,explicitKey:!0}]}}case"map-value-ind":{
this.onKeyLine=!0;let s=zt(e),i=Se(s);return{type:"block-map",offset:this.offset,indent:this.indent,items:[{start:i,key:null,sep:[this.sourceToken]}]}}}return null}atIndentedComment(e,s){return this.type!==
"comment"||this.indent<=s?!1:e.every(i=>i.type==="newline"||i.type==="space")}*documentEnd(e){this.type!=="doc-mode"&&(e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&
(yield*this.pop()))}*lineEnd(e){switch(this.type){case"comma":case"doc-start":case"doc-end":case"flow-seq-end":case"flow-map-end":case"map-value-ind":yield*this.pop(),yield*this.step();break;case"newl\
ine":this.onKeyLine=!1;default:e.end?e.end.push(this.sourceToken):e.end=[this.sourceToken],this.type==="newline"&&(yield*this.pop())}}};Ca.Parser=_i});var La=y(ze=>{"use strict";var Oa=Ai(),Xf=Re(),He=Ve(),Zf=Ss(),xf=q(),eu=$i(),qa=Di();function Ta(t){let e=t.prettyErrors!==!1;return{lineCounter:t.lineCounter||e&&new eu.LineCounter||null,prettyErrors:e}}
o(Ta,"parseOptions");function tu(t,e={}){let{lineCounter:s,prettyErrors:i}=Ta(e),n=new qa.Parser(s?.addNewLine),r=new Oa.Composer(e),a=Array.from(r.compose(n.parse(t)));if(i&&s)for(let l of a)l.errors.
forEach(He.prettifyError(t,s)),l.warnings.forEach(He.prettifyError(t,s));return a.length>0?a:Object.assign([],{empty:!0},r.streamInfo())}o(tu,"parseAllDocuments");function Ea(t,e={}){let{lineCounter:s,
prettyErrors:i}=Ta(e),n=new qa.Parser(s?.addNewLine),r=new Oa.Composer(e),a=null;for(let l of r.compose(n.parse(t),!0,t.length))if(!a)a=l;else if(a.options.logLevel!=="silent"){a.errors.push(new He.YAMLParseError(
l.range.slice(0,2),"MULTIPLE_DOCS","Source contains multiple documents; please use YAML.parseAllDocuments()"));break}return i&&s&&(a.errors.forEach(He.prettifyError(t,s)),a.warnings.forEach(He.prettifyError(
t,s))),a}o(Ea,"parseDocument");function su(t,e,s){let i;typeof e=="function"?i=e:s===void 0&&e&&typeof e=="object"&&(s=e);let n=Ea(t,s);if(!n)return null;if(n.warnings.forEach(r=>Zf.warn(n.options.logLevel,
r)),n.errors.length>0){if(n.options.logLevel!=="silent")throw n.errors[0];n.errors=[]}return n.toJS(Object.assign({reviver:i},s))}o(su,"parse");function iu(t,e,s){let i=null;if(typeof e=="function"||Array.
isArray(e)?i=e:s===void 0&&e&&(s=e),typeof s=="string"&&(s=s.length),typeof s=="number"){let n=Math.round(s);s=n<1?void 0:n>8?{indent:8}:{indent:n}}if(t===void 0){let{keepUndefined:n}=s??e??{};if(!n)return}
return xf.isDocument(t)&&!i?t.toString(s):new Xf.Document(t,i,s).toString(s)}o(iu,"stringify");ze.parse=su;ze.parseAllDocuments=tu;ze.parseDocument=Ea;ze.stringify=iu});var Pa=y(T=>{"use strict";var nu=Ai(),ru=Re(),au=si(),Bi=Ve(),ou=Ce(),se=q(),lu=X(),cu=L(),fu=x(),uu=ee(),hu=Qt(),du=Pi(),pu=$i(),mu=Di(),Zt=La(),Ia=ve();T.Composer=nu.Composer;T.Document=ru.Document;
T.Schema=au.Schema;T.YAMLError=Bi.YAMLError;T.YAMLParseError=Bi.YAMLParseError;T.YAMLWarning=Bi.YAMLWarning;T.Alias=ou.Alias;T.isAlias=se.isAlias;T.isCollection=se.isCollection;T.isDocument=se.isDocument;
T.isMap=se.isMap;T.isNode=se.isNode;T.isPair=se.isPair;T.isScalar=se.isScalar;T.isSeq=se.isSeq;T.Pair=lu.Pair;T.Scalar=cu.Scalar;T.YAMLMap=fu.YAMLMap;T.YAMLSeq=uu.YAMLSeq;T.CST=hu;T.Lexer=du.Lexer;T.LineCounter=
pu.LineCounter;T.Parser=mu.Parser;T.parse=Zt.parse;T.parseAllDocuments=Zt.parseAllDocuments;T.parseDocument=Zt.parseDocument;T.stringify=Zt.stringify;T.visit=Ia.visit;T.visitAsync=Ia.visitAsync});var xt=Symbol("singleComment"),Ma=Symbol("multiComment"),gu=o(()=>"","stripWithoutWhitespace"),yu=o((t,e,s)=>t.slice(e,s).replace(/[^ \t\r\n]/g," "),"stripWithWhitespace"),bu=o((t,e)=>{let s=e-1,i=0;for(;t[s]===
"\\";)s-=1,i+=1;return!!(i%2)},"isEscaped");function Ki(t,{whitespace:e=!0,trailingCommas:s=!1}={}){if(typeof t!="string")throw new TypeError(`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof t}\
\``);let i=e?yu:gu,n=!1,r=!1,a=0,l="",c="",f=-1;for(let u=0;u<t.length;u++){let h=t[u],m=t[u+1];if(!r&&h==='"'&&(bu(t,u)||(n=!n)),!n)if(!r&&h+m==="//")l+=t.slice(a,u),a=u,r=xt,u++;else if(r===xt&&h+m===
`\r
`){u++,r=!1,l+=i(t,a,u),a=u;continue}else if(r===xt&&h===`
`)r=!1,l+=i(t,a,u),a=u;else if(!r&&h+m==="/*"){l+=t.slice(a,u),a=u,r=Ma,u++;continue}else if(r===Ma&&h+m==="*/"){u++,r=!1,l+=i(t,a,u+1),a=u+1;continue}else s&&!r&&(f!==-1?h==="}"||h==="]"?(l+=t.slice(
a,u),c+=i(l,0,1)+l.slice(1),l="",a=u,f=-1):h!==" "&&h!=="	"&&h!=="\r"&&h!==`
`&&(l+=t.slice(a,u),a=u,f=-1):h===","&&(c+=l+t.slice(a,u),l="",a=u,f=u))}let d=r===xt?i(t,a):t.slice(a);return c+l+d}o(Ki,"stripJsonComments");function wu(t,e){let s=t.slice(0,e).split(/\r?\n/);return[s.length,s.pop().length+1]}o(wu,"getLineColFromPtr");function Su(t,e,s){let i=t.split(/\r?\n/),n="",r=(Math.log10(e+1)|0)+1;for(let a=e-1;a<=e+
1;a++){let l=i[a-1];l&&(n+=a.toString().padEnd(r," "),n+=":  ",n+=l,n+=`
`,a===e&&(n+=" ".repeat(r+s+2),n+=`^
`))}return n}o(Su,"makeCodeBlock");var k=class t extends Error{static{o(this,"TomlError")}line;column;codeblock;constructor(e,s){let[i,n]=wu(s.toml,s.ptr),r=Su(s.toml,i,n);super(`Invalid TOML document\
: ${e}

${r}`,s),this.line=i,this.column=n,this.codeblock=r}static x(e,s,i){throw new t(e,{toml:s.s,ptr:i??s.p})}};function es(t){let e=t.p,s=t.s.charCodeAt(t.p++),i=s,n=s===39,r=s===t.s.charCodeAt(t.p)&&s===t.s.charCodeAt(t.p+1);r&&((s=t.s.charCodeAt(t.p+=2))===10?t.p++:s===13&&t.s.charCodeAt(t.p+1)===10&&(t.p+=2));
let a="",l=t.p,c=0;for(;t.p<t.s.length;t.p++)if(s=t.s.charCodeAt(t.p),r&&(s===10||s===13&&t.s.charCodeAt(t.p+1)===10))c=c&&3;else if(s<32&&s!==9||s===127)k.x("control characters are not allowed in str\
ings",t);else if((!c||c===3)&&s===i&&(!r||t.s.charCodeAt(t.p+1)===i&&t.s.charCodeAt(t.p+2)===i)){if(r&&(t.s.charCodeAt(t.p+3)===i&&t.p++,t.s.charCodeAt(t.p+3)===i&&t.p++),!c){let f=t.s.slice(l,t.p);a=
a?a+f:f}return t.p+=r?3:1,a}else if(!c)!n&&s===92&&(a+=t.s.slice(l,l=t.p),c=1);else if(c===1)if(s===120||s===117||s===85){let f=t.p++-1,d=0,u=s===120?2:s===117?4:8;for(let h=0;h<u;h++,t.p++){let m=t.s.
charCodeAt(t.p),b=m>=48&&m<=57?m-48:m>=65&&m<=70?m-65+10:m>=97&&m<=102?m-97+10:-1;b<0&&k.x("invalid non-hex character in unicode escape",t),d=d<<4|b}(d<0||d>1114111||d>=55296&&d<=57343)&&k.x("invalid \
unicode escape",t,f),a+=String.fromCodePoint(d),l=t.p--,c=0}else r&&(s===32||s===9)?c=2:(s===98?a+="\b":s===116?a+="	":s===110?a+=`
`:s===102?a+="\f":s===114?a+="\r":s===101?a+="\x1B":s===34?a+='"':s===92?a+="\\":k.x("unrecognised escape sequence",t),l=t.p+1,c=0);else s!==32&&s!==9&&(c===2&&k.x("invalid escape: only line-ending wh\
itespace may be escaped",t,l),c=!n&&s===92?1:0,l=t.p);k.x("unfinished string",t,e)}o(es,"parseString");var vu=/^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i,Xe=class t extends Date{static{o(this,"TomlDate")}#t=!1;#s=!1;#e=null;constructor(e,s,i){let n=!0,r=!0,
a="Z",l;if(typeof e=="string")if(s)e:{if(s<3){if(+e.slice(11,13)>23){e="";break e}s===2?(a=null,e+="Z"):(l=e.charCodeAt(e.length-1))!==90&&l!==122&&(a=e.slice(e.length-6)),i&&(e=e.slice(0,10)+"T"+e.slice(
11))}else s===4&&(e=+e.slice(0,2)>23?"":`0000-01-01T${e}Z`);n=s!==4,r=s!==3}else{let c=e.match(vu);c?(c[1]||(n=!1,e=`0000-01-01T${e}`),r=!!c[2],r&&e[10]===" "&&(e=e.replace(" ","T")),c[2]&&+c[2]>23?e=
"":(a=c[3]||null,!a&&r&&(e+="Z"))):e=""}super(e),isNaN(this.getTime())||(this.#t=n,this.#s=r,this.#e=a)}isDateTime(){return this.#t&&this.#s}isLocal(){return!this.#t||!this.#s||!this.#e}isDate(){return this.#t&&
!this.#s}isTime(){return this.#s&&!this.#t}isValid(){return this.#t||this.#s}toISOString(){let e=super.toISOString();if(this.isDate())return e.slice(0,10);if(this.isTime())return e.slice(11,23);if(this.#e===
null)return e.slice(0,-1);if(this.#e==="Z"||this.#e==="z")return e;let s=+this.#e.slice(1,3)*60+ +this.#e.slice(4,6);return s=this.#e[0]==="-"?s:-s,new Date(this.getTime()-s*6e4).toISOString().slice(0,
-1)+this.#e}static wrapAsOffsetDateTime(e,s="Z"){let i=new t(e);return i.#e=s,i}static wrapAsLocalDateTime(e){let s=new t(e);return s.#e=null,s}static wrapAsLocalDate(e){let s=new t(e);return s.#s=!1,
s.#e=null,s}static wrapAsLocalTime(e){let s=new t(e);return s.#t=!1,s.#e=null,s}};function B(t,e=10){return e===16?t>47&&t<58||t>64&&t<71||t>96&&t<103:t>47&&t<48+e}o(B,"isDigit");function ji(t,e){return t===32||t===9||t===10||t===13||e&&(t===e||t===44)||t===35}o(ji,"isEndOfValue");
function xe(t,e){let s=t.p,i=t.s.charCodeAt(t.p);if(i===91||i===123){t.d--||k.x("document contains excessively nested structures. aborting.",t);let n=i===91?Da(t):_a(t);return t.d++,n}return i===34||i===
39?es(t):i===116?((t.s.charCodeAt(++t.p)!==114||t.s.charCodeAt(++t.p)!==117||t.s.charCodeAt(++t.p)!==101)&&k.x("invalid value",t,s),t.p++,!0):i===102?((t.s.charCodeAt(++t.p)!==97||t.s.charCodeAt(++t.p)!==
108||t.s.charCodeAt(++t.p)!==115||t.s.charCodeAt(++t.p)!==101)&&k.x("invalid value",t,s),t.p++,!1):i===43||i===45?ts(t,t.p,t.s.charCodeAt(++t.p),44-i,e):t.s.charCodeAt(t.p+4)===45&&t.s.charCodeAt(t.p+
7)===45?Au(t,i,e):t.s.charCodeAt(t.p+2)===58?ku(t,i,e):ts(t,t.p,i,0,e)}o(xe,"extractValue");function ts(t,e,s,i,n){let r=s,a=0,l=!1;if(r===105)return(t.s.charCodeAt(++t.p)!==110||t.s.charCodeAt(++t.p)!==
102)&&k.x("invalid value",t,e),t.p++,(i||1)/0;if(r===110)return(t.s.charCodeAt(++t.p)!==97||t.s.charCodeAt(++t.p)!==110)&&k.x("invalid value",t,e),t.p++,NaN;if(r===48){if(++t.p>=t.s.length||ji(r=t.s.charCodeAt(
t.p),n))return t.bi===!0?0n:0;if(!i){if(r===120)return Fi(t,e,16,n);if(r===98)return Fi(t,e,2,n);if(r===111)return Fi(t,e,8,n)}r===46?a=2:r===101||r===69?a=4:k.x("illegal leading zero",t,e)}else B(r)||
k.x("invalid value",t,e);for(;++t.p<t.s.length&&(r=t.s.charCodeAt(t.p),!ji(r,n));)a||(a=1),r===95?(a&1||k.x("illegal underscore",t),a+=11,l=!0):a===1&&r===46?a=2:(a===1||a===3)&&(r===101||r===69)?a=4:
a===4&&(r===43||r===45)?a=6:B(r)?a>9?a-=11:a&1||a++:k.x("illegal character in numeric literal",t);if(!a){let f=(s-48)*(i||1);return t.bi===!0?BigInt(f):f}a&1||k.x("unfinished numeric value",t,e);let c=t.
s.slice(e,t.p);return l&&(c=c.replaceAll("_","")),a>1?parseFloat(c):$a(t,c,10,e)}o(ts,"parseNumber");function Fi(t,e,s,i){let n,r=1;for(;++t.p<t.s.length&&(n=t.s.charCodeAt(t.p),!ji(n,i));)n===95?(r&1&&
k.x("illegal underscore",t),r=3):B(n,s)?r&1&&r--:k.x("illegal character in numeric literal",t);r&1&&k.x("unfinished numeric value",t);let a=t.s.slice(e+2,t.p);return r&&(a=a.replaceAll("_","")),$a(t,a,
s,e)}o(Fi,"parseIntegerBaseN");function $a(t,e,s,i){if(t.bi!==!0)e:{let n=parseInt(e,s);if(!Number.isSafeInteger(n)){if(t.bi)break e;k.x("integer value cannot be represented losslessly",t,i)}return n}
return BigInt(s===10?e:(s===2?"0b":s===8?"0o":"0x")+e)}o($a,"parseInteger");function Au(t,e,s){let i=t.p++,n;if(!B(e)||!B(t.s.charCodeAt(t.p++))||!B(t.s.charCodeAt(t.p++))||!B(t.s.charCodeAt(t.p++)))return ts(
t,t.p=i,e,0,s);if(t.p+=5,B(t.s.charCodeAt(t.p++))||k.x("invalid date-time: date part is malformed",t,i),t.p>=t.s.length||((e=t.s.charCodeAt(t.p))!==32||(n=!0,!B(t.s.charCodeAt(t.p+1))))&&e!==84&&e!==116){
let a=t.s.slice(i,t.p);return Ze(t,a,3,!1,i)}if(t.s.charCodeAt(t.p+=3)!==58&&k.x("invalid date-time: time part is malformed",t,i),t.s.charCodeAt(t.p+=3)===58&&(t.p+=3),t.s.charCodeAt(t.p)===46)for(;B(
t.s.charCodeAt(++t.p)););if(e=t.s.charCodeAt(t.p)){if(e===90||e===122){let a=t.s.slice(i,++t.p);return Ze(t,a,1,n,i,"[+00:00]")}if(e===43||e===45){let a=t.s.slice(i,t.p+=6);return Ze(t,a,1,n,i,!t.ld&&
"["+t.s.slice(t.p-6,t.p)+"]")}}let r=t.s.slice(i,t.p);return Ze(t,r,2,n,i)}o(Au,"parseDate");function ku(t,e,s){let i=t.p;if(!B(e)||!B(t.s.charCodeAt(++t.p)))return ts(t,--t.p,e,0,s);if(t.s.charCodeAt(
t.p+=4)===58&&(t.p+=3),t.s.charCodeAt(t.p)===46)for(;B(t.s.charCodeAt(++t.p)););let n=t.s.slice(i,t.p);return Ze(t,n,4,!1,i)}o(ku,"parseTime");function Ze(t,e,s,i,n,r){if(t.ld){let a=new Xe(e,s,i);return a.
isValid()||k.x("invalid date",t,n),a}try{switch(r&&(e+=r),s){case 1:return Temporal.ZonedDateTime.from(e);case 2:return Temporal.PlainDateTime.from(e);case 3:return Temporal.PlainDate.from(e);case 4:return Temporal.
PlainTime.from(e)}}catch(a){k.x(a instanceof Error?a.message:""+a,t,n)}}o(Ze,"readDate");function Nu(t){for(;t.p<t.s.length;t.p++){let e=t.s.charCodeAt(t.p);if(e===10)break;if(e===13&&t.s.charCodeAt(t.p+1)===10){t.p++;break}(e<32&&e!==9||e===127)&&k.x("control characters are not allowed i\
n comments",t)}}o(Nu,"skipComment");function R(t,e,s){let i;for(;t.p<t.s.length;){for(;t.p<t.s.length&&((i=t.s.charCodeAt(t.p))===32||i===9||!e&&(i===10||i===13&&t.s.charCodeAt(t.p+1)===10));)t.p++;if(s||
i!==35)break;Nu(t)}}o(R,"skipVoid");function ss(t,e=61){let s,i=0,n=[],r,a=t.s.charCodeAt(s=t.p);do{if(a===e)return i||k.x("unexpected end of key",t),i===1&&n.push(t.s.slice(r,t.p)),t.p++,n;a===46?(i||k.x("illegal empty bare key",t),i===
1&&n.push(t.s.slice(r,t.p)),i=0):!i&&(a===34||a===39)?(a===t.s.charCodeAt(t.p+1)&&a===t.s.charCodeAt(t.p+2)&&k.x("illegal quoted key: multiline strings are not allowed",t),n.push(es(t)),i=2,t.p--):a===
32||a===9?i===1&&(n.push(t.s.slice(r,t.p)),i=2):i===2||a<48&&a!==45||a>57&&a<65||a>90&&a<97&&a!==95||a>122?k.x("illegal character in key",t):i||(i=1,r=t.p)}while(a=t.s.charCodeAt(++t.p));k.x("incomple\
te key-value: cannot find end of key",t,s)}o(ss,"parseKey");function _a(t){let e=t.p++,s=Object.create(null),i=new Set,n;for(;t.p<t.s.length;){if(R(t),(n=t.s.charCodeAt(t.p))===125)return t.p++,s;let r,
a=s,l=!1,c=t.p,f=ss(t);for(let u=0;u<f.length;u++){u&&(a=l?a[r]:a[r]=Object.create(null)),r=f[u],(l=Object.hasOwn(a,r))&&(typeof a[r]!="object"||i.has(a[r]))&&k.x("trying to redefine an already define\
d value",t,c);let h=r==="__proto__";if(t.uk&&(h||r==="constructor")){a=t.uk!==1&&k.x("document contains an unsafe property",t,c);break}!l&&h&&Object.defineProperty(a,r,{enumerable:!0,configurable:!0,writable:!0})}
l&&k.x("trying to redefine an already defined value",t,c),R(t,!0,!0);let d=xe(t,125);if(a&&typeof(a[r]=d)=="object"&&i.add(d),R(t),(n=t.s.charCodeAt(t.p++))===125)return s;n!==44&&k.x("expected comma \
or end of structure",t,t.p-1)}k.x("unfinished table",t,e)}o(_a,"parseInlineTable");function Da(t){let e=t.p++,s=[],i;for(;t.p<t.s.length;){if(R(t),(i=t.s.charCodeAt(t.p))===93)return t.p++,s;if(s.push(
xe(t,93)),R(t),(i=t.s.charCodeAt(t.p++))===93)return s;i!==44&&k.x("expected comma or end of structure",t,t.p-1)}k.x("unfinished array",t,e)}o(Da,"parseArray");function Ba(t,e,s,i,n){let r=s,a=i,l,c=!1,f;for(let d=0;d<e.length;d++){if(d){if(r=c?r[l]:r[l]=Object.create(null),a=(f=a[l]).c,n===0&&(f.t===1||f.t===2))return null;if(f.t===2){let u=r.length-1;r=r[u],
a=a[u].c}}if(l=e[d],(c=Object.hasOwn(r,l))&&a[l]?.t===0&&a[l]?.d)return null;if(!c){let u=l==="__proto__";if(t.uk&&(u||l==="constructor"))return!1;u&&(Object.defineProperty(r,l,{enumerable:!0,configurable:!0,
writable:!0}),Object.defineProperty(a,l,{enumerable:!0,configurable:!0,writable:!0})),a[l]={t:d<e.length-1&&n===2?3:n,d:!1,i:0,c:Object.create(null)}}}if(f=a[l],f.t!==n&&!(n===1&&f.t===3)||(n===2&&(f.
d||(f.d=!0,r[l]=[]),r[l].push(r=Object.create(null)),f.c[f.i++]=f={t:1,d:!1,i:0,c:Object.create(null)}),f.d))return null;if(f.d=!0,n===1)r=c?r[l]:r[l]=Object.create(null);else if(n===0&&c)return null;
return[l,r,f.c]}o(Ba,"peekTable");function Ka(t,e,s){(e===null||t.uk===2)&&k.x(e===null?"trying to redefine an already defined table or value":"document contains an unsafe property",t,s)}o(Ka,"validat\
eTablePeek");function Ri(t,e={}){let s={s:t,p:0,d:e.maxDepth??1e3,bi:e.integersAsBigInt??!1,ld:e.useLegacyDate??!0,uk:e.unsafeKeyBehaviour==="throw"?2:e.unsafeKeyBehaviour==="drop"?1:0},i=Object.create(
null),n=Object.create(null),r,a=!1,l=i,c=n;for(t.charCodeAt(0)===65279&&s.p++,R(s);s.p<t.length;){if(t.charCodeAt(s.p)===91){let f=t.charCodeAt(++s.p)===91;r=s.p+=+f,a=!1;let d=ss(s,93);f&&(t.charCodeAt(
s.p)!==93&&k.x("expected end of table array declaration",s),s.p++);let u=Ba(s,d,i,n,f?2:1);u?(c=u[2],l=u[1]):(Ka(s,u,r),a=!0)}else{r=s.p;let f=ss(s),d=Ba(s,f,l,c,0);!d&&!a&&Ka(s,d,r),R(s,!0,!0);let u=xe(
s,void 0);d&&!a&&(d[1][d[0]]=u)}R(s,!0),s.p<t.length&&(r=t.charCodeAt(s.p))!==10&&(r!==13||t.charCodeAt(s.p+1)!==10)&&k.x("each key-value declaration must be followed by an end-of-line",s),R(s)}return i}
o(Ri,"parse");var $p=!!"".isWellFormed;var Fa=ja(Pa(),1);function Jp(t,e){try{return t.endsWith(".toml")?is(Ri(e)):t.endsWith(".yaml")?is((0,Fa.parse)(e,{logLevel:"error"})):is(JSON.parse(Ki(e,{trailingCommas:!0})))}catch{return{}}}o(Jp,"parseManifest");function is(t,...e){
let s=typeof t=="object"&&!Array.isArray(t)?{...t}:{},[i,...n]=e;return i===void 0?s:is(s[i],...n)}o(is,"fieldsOf");function Wp(t){return[t].flat().filter(e=>typeof e=="string")}o(Wp,"stringsOf");export{Pa as a,Ki as b,Ri as c,Jp as d,is as e,Wp as f};
