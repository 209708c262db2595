package lexfile

// The flags of a record.
const (
	Approved = 1 << iota
	Name
	Forbidden
	NoSuggest
	KeepCase
	CompoundFirst
	CompoundFirstS
	CompoundLast
	Male
	Female
	FirstName
	Place
	Separable // a verb whose first seam follows its particle
	English
)

// The kinds of seam.
const (
	SeamCompound = iota // between the parts of a compound
	SeamPrefix          // after a prefix
	SeamSuffix          // before a suffix
	SeamLink            // before the linking letters of a compound
)
