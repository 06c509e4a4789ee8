package object

import (
	"bytes"
	"testing"

	"glint/core/enum"
	"glint/core/fixed"
	"glint/core/glerr"
	"glint/core/mem"
)

// codeOf returns the GL error that a method's result stands for.
func codeOf(err error) enum.Enum {
	if err == nil {
		return enum.NO_ERROR
	}
	return glerr.Code(err)
}

// bufferWith returns a buffer that holds some bytes.
func bufferWith(t *testing.T, data ...byte) *Buffer {
	b := NewBuffer(1)
	t.Cleanup(b.Release)
	if err := b.SetData(len(data), 0, enum.STATIC_DRAW); err != nil {
		t.Fatal(err)
	}
	copy(b.Bytes(0, len(data)), data)
	return b
}

func TestReplacingAllOfABufferLeavesTheOldStorageToItsReaders(t *testing.T) {
	b, source := bufferWith(t, 1, 2), bufferWith(t, 3, 4)
	queued := b.Block
	queued.Retain()
	defer queued.Release()
	if err := b.SetSubData(0, 2, source.Block.Addr()); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(queued.Bytes(), []byte{1, 2}) || !bytes.Equal(b.Bytes(0, 2), []byte{3, 4}) {
		t.Errorf("the draw reads %v and the buffer holds %v; want [1 2] and [3 4]", queued.Bytes(), b.Bytes(0, 2))
	}
}

// The errors are those of ARB_map_buffer_range.
func TestMapRangeErrors(t *testing.T) {
	const read, write = enum.MAP_READ_BIT, enum.MAP_WRITE_BIT
	b := bufferWith(t, make([]byte, 8)...)
	for _, c := range []struct {
		offset, length int
		access         MapAccess
		want           enum.Enum
	}{
		{4, 4, read | write, enum.NO_ERROR},
		{4, 5, read, enum.INVALID_VALUE},
		{-1, 4, read, enum.INVALID_VALUE},
		{0, 4, read | 1<<20, enum.INVALID_VALUE},
		{0, 4, 0, enum.INVALID_OPERATION},
		{0, 4, read | enum.MAP_UNSYNCHRONIZED_BIT, enum.INVALID_OPERATION},
		{0, 4, read | enum.MAP_FLUSH_EXPLICIT_BIT, enum.INVALID_OPERATION},
	} {
		if got := codeOf(b.CheckMapRange(c.offset, c.length, c.access)); got != c.want {
			t.Errorf("%d bytes from %d with access %#x give %v; want %v", c.length, c.offset, c.access, got, c.want)
		}
	}
}

func TestAMappedBufferCannotBeUsedUntilItIsUnmapped(t *testing.T) {
	b := bufferWith(t, 1, 2, 3, 4)
	if got := *mem.At[byte](b.Map(2, 2, enum.MAP_READ_BIT)); got != 3 {
		t.Errorf("the mapping starts with %d; want 3", got)
	}
	if got := codeOf(b.CheckRange(0, 1)); got != enum.INVALID_OPERATION {
		t.Errorf("using it while mapped gives %v", got)
	}
	if b.Unmap() != nil || b.CheckRange(0, 1) != nil || codeOf(b.Unmap()) != enum.INVALID_OPERATION {
		t.Error("it must unmap once, and then be usable")
	}
}

func TestAnArrayEndsWithItsBuffer(t *testing.T) {
	o := NewVertexArray(1)
	defer o.Release()
	b := bufferWith(t, 9, 255, 0, 255, 9, 0, 255, 0, 9, 255)
	if err := o.SetArray(fixed.Color, ArrayFormat{Size: 3, Type: enum.UNSIGNED_BYTE, Stride: 4}, b, 1); err != nil {
		t.Fatal(err)
	}
	colors := o.Source(fixed.Color)
	if v, exists := colors.Element(1); !exists || v != (fixed.Vec4{0, 1, 0, 1}) {
		t.Errorf("element 1 is %v, %v; want opaque green", v, exists)
	}
	if _, exists := colors.Element(2); exists || colors.Length() != 3 {
		t.Errorf("element 2 starts in the buffer and ends outside, but exists is %v and the length %d", exists, colors.Length())
	}
}

func TestOnlyTheContextsOwnArraysLieInClientMemory(t *testing.T) {
	format := ArrayFormat{Size: 2, Type: enum.FLOAT}
	for name, want := range []enum.Enum{enum.NO_ERROR, enum.INVALID_OPERATION} {
		if got := codeOf(NewVertexArray(uint32(name)).SetArray(fixed.Position, format, nil, 0x1000)); got != want {
			t.Errorf("object %d gives %v; want %v", name, got, want)
		}
	}
}
