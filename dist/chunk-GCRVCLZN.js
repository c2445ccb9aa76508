import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var SEVERITIES=["critical","major","minor"];function compareSeverity(a,b){return SEVERITIES.indexOf(a)-SEVERITIES.indexOf(b)}function isAtLeast(severity,floor){return compareSeverity(severity,floor)<=
0}export{SEVERITIES,compareSeverity,isAtLeast};
