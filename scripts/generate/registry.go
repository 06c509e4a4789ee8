package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
)

// A registry is one of the Khronos XML files, less what it says about other APIs than one.
type registry struct {
	types      []declaration
	constants  map[string]constant
	commands   map[string]*command
	features   []block // the versions
	extensions []block
}

// A declaration is a piece of C: a type's definition, a parameter, or a function's result and name.
type declaration struct {
	Name string `xml:"name"`
	Len  string `xml:"len,attr"` // of the array that a parameter points to
	XML  string `xml:",innerxml"`
}

type constant struct {
	Name    string `xml:"name,attr"`
	Value   string `xml:"value,attr"`
	Suffix  string `xml:"type,attr"`
	API     string `xml:"api,attr"`
	Groups  string `xml:"group,attr"` // the kinds of argument that take it, with commas between
	bitmask bool
}

type command struct {
	Proto  declaration   `xml:"proto"`
	Params []declaration `xml:"param"`
	Alias  reference     `xml:"alias"`
}

type reference struct {
	Name string `xml:"name,attr"`
}

// A block is a version or an extension.
type block struct {
	Name      string   `xml:"name,attr"`
	API       string   `xml:"api,attr"`
	Number    string   `xml:"number,attr"`
	Supported string   `xml:"supported,attr"`
	Protect   string   `xml:"protect,attr"`
	Requires  []change `xml:"require"`
	Removes   []change `xml:"remove"`

	constants, commands []string // all that it requires in the registry's API
}

// version returns the number of a block that is a version, times ten.
func (b *block) version() int { return 10*int(b.Number[0]-'0') + int(b.Number[2]-'0') }

// A change is some names that a block adds or removes, perhaps only in one API or profile.
type change struct {
	API       string      `xml:"api,attr"`
	Profile   string      `xml:"profile,attr"`
	Constants []reference `xml:"enum"`
	Commands  []reference `xml:"command"`
}

func (c *change) names() (names []string) {
	for _, r := range slices.Concat(c.Constants, c.Commands) {
		names = append(names, r.Name)
	}
	return names
}

func readRegistry(path, api string) (*registry, error) {
	var file struct {
		Types  []declaration `xml:"types>type"`
		Groups []struct {
			Type      string     `xml:"type,attr"`
			Constants []constant `xml:"enum"`
		} `xml:"enums"`
		Commands   []*command `xml:"commands>command"`
		Features   []block    `xml:"feature"`
		Extensions []block    `xml:"extensions>extension"`
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w (Debian has the registry in khronos-api and python3-glad)", err)
	}
	if err := xml.Unmarshal(text, &file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	r := &registry{
		types:      file.Types,
		constants:  map[string]constant{},
		commands:   map[string]*command{},
		features:   blocksOf(file.Features, api),
		extensions: blocksOf(file.Extensions, api),
	}
	for _, group := range file.Groups {
		for _, c := range group.Constants {
			if c.API == "" || c.API == api {
				c.bitmask = group.Type == "bitmask"
				r.constants[c.Name] = c
			}
		}
	}
	for _, c := range file.Commands {
		r.commands[c.Proto.Name] = c
	}
	return r, nil
}

// blocks returns the versions, and then the extensions.
func (r *registry) blocks() []block { return slices.Concat(r.features, r.extensions) }

// blocksOf returns the blocks of one API, each with the names that it requires there.
func blocksOf(all []block, api string) (blocks []block) {
	for _, b := range all {
		if b.API != api && !slices.Contains(strings.Split(b.Supported, "|"), api) {
			continue
		}
		for _, require := range b.Requires {
			if require.API != "" && require.API != api {
				continue
			}
			for _, c := range require.Constants {
				b.constants = append(b.constants, c.Name)
			}
			for _, c := range require.Commands {
				b.commands = append(b.commands, c.Name)
			}
		}
		blocks = append(blocks, b)
	}
	return blocks
}

var (
	xmlTag   = regexp.MustCompile(`<[^>]*>`)
	cComment = regexp.MustCompile(` */\*.*?\*/`)
	apiEntry = regexp.MustCompile(`<apientry */> *`)
)

// text returns the declaration as C.
func (d declaration) text() string {
	text := apiEntry.ReplaceAllString(d.XML, "GLAPIENTRY ")
	return cComment.ReplaceAllString(xmlTag.ReplaceAllString(text, ""), "")
}

// typeText returns the C type of a parameter or result.
func (d declaration) typeText() string {
	return strings.TrimSpace(strings.TrimSuffix(d.text(), d.Name))
}
