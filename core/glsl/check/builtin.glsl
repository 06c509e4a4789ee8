// The built-in variables (GLSL 1.20, chapter 7). The special variables that link a stage with fixed
// function are declared as varyings, which gives them the same rules for reading and writing.

#ifdef VERTEX
attribute vec4 gl_Vertex, gl_Color, gl_SecondaryColor;
attribute vec3 gl_Normal;
attribute vec4 gl_MultiTexCoord0, gl_MultiTexCoord1, gl_MultiTexCoord2, gl_MultiTexCoord3;
attribute vec4 gl_MultiTexCoord4, gl_MultiTexCoord5, gl_MultiTexCoord6, gl_MultiTexCoord7;
attribute float gl_FogCoord;

varying vec4 gl_Position, gl_ClipVertex;
varying float gl_PointSize;
varying vec4 gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor;
#else
varying vec4 gl_FragCoord, gl_Color, gl_SecondaryColor;
varying vec2 gl_PointCoord;
varying bool gl_FrontFacing;

vec4 gl_FragColor, gl_FragData[gl_MaxDrawBuffers];
float gl_FragDepth;
#endif

varying vec4 gl_TexCoord[];
varying float gl_FogFragCoord;

#define MATRICES(name, size) uniform mat4 size name, name##Inverse, name##Transpose, name##InverseTranspose
MATRICES(gl_ModelViewMatrix, );
MATRICES(gl_ProjectionMatrix, );
MATRICES(gl_ModelViewProjectionMatrix, );
MATRICES(gl_TextureMatrix, [gl_MaxTextureCoords]);
uniform mat3 gl_NormalMatrix;
uniform float gl_NormalScale;

uniform struct gl_DepthRangeParameters { float near, far, diff; } gl_DepthRange;

uniform vec4 gl_ClipPlane[gl_MaxClipPlanes];

uniform struct gl_PointParameters {
	float size, sizeMin, sizeMax, fadeThresholdSize;
	float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
} gl_Point;

uniform struct gl_MaterialParameters {
	vec4 emission, ambient, diffuse, specular;
	float shininess;
} gl_FrontMaterial, gl_BackMaterial;

uniform struct gl_LightSourceParameters {
	vec4 ambient, diffuse, specular, position, halfVector;
	vec3 spotDirection;
	float spotExponent, spotCutoff, spotCosCutoff;
	float constantAttenuation, linearAttenuation, quadraticAttenuation;
} gl_LightSource[gl_MaxLights];

uniform struct gl_LightModelParameters { vec4 ambient; } gl_LightModel;
uniform struct gl_LightModelProducts { vec4 sceneColor; } gl_FrontLightModelProduct, gl_BackLightModelProduct;

uniform struct gl_LightProducts {
	vec4 ambient, diffuse, specular;
} gl_FrontLightProduct[gl_MaxLights], gl_BackLightProduct[gl_MaxLights];

uniform vec4 gl_TextureEnvColor[gl_MaxTextureUnits];
uniform vec4[gl_MaxTextureCoords] gl_EyePlaneS, gl_EyePlaneT, gl_EyePlaneR, gl_EyePlaneQ;
uniform vec4[gl_MaxTextureCoords] gl_ObjectPlaneS, gl_ObjectPlaneT, gl_ObjectPlaneR, gl_ObjectPlaneQ;

uniform struct gl_FogParameters {
	vec4 color;
	float density, start, end, scale;
} gl_Fog;
