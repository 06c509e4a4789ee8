package shader

// A Stage is a programmable stage of the pipeline. Whatever exists once for each stage is an array that
// a Stage indexes.
type Stage uint8

// The stages, in the order in which a primitive passes through them.
const (
	VertexStage Stage = iota
	GeometryStage
	FragmentStage
	NumStages
)

var stageNames = [NumStages]string{VertexStage: "vertex", GeometryStage: "geometry", FragmentStage: "fragment"}

func (s Stage) String() string { return stageNames[s] }

// A StageSet has a bit for each stage.
type StageSet uint8

// The sets that tables name. AllStages does not compile if StageSet is too narrow.
const (
	VertexOnly   StageSet = 1 << VertexStage
	GeometryOnly StageSet = 1 << GeometryStage
	FragmentOnly StageSet = 1 << FragmentStage
	AllStages    StageSet = 1<<NumStages - 1
)

// Has reports whether the set holds a stage.
func (set StageSet) Has(s Stage) bool { return set>>s&1 != 0 }
