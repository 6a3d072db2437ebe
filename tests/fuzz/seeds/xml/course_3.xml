<CourseData iofVersion="3.0"><RaceCourseData>
<Control><Id>31</Id><Position lng="14.512" lat="46.061"/></Control>
<Control><Id>32</Id><Position lng="14.52" lat="46.04"/></Control>
<Control><Id>33</Id><Position lng="14.53" lat="46.03"/></Control>
<Control><Id>A</Id><Position lng="14.5" lat="46.05"/></Control>
<Control><Id>Z</Id><Position lng="14.501" lat="46.05"/></Control>
<Course><Name>Short</Name><CourseControl type="Start"><Control>A</Control></CourseControl>
<CourseControl><Control>33</Control></CourseControl>
<CourseControl type="Finish"><Control>A</Control></CourseControl></Course>
<Course><Name>Score</Name><CourseControl type="Start"><Control>A</Control></CourseControl>
<CourseControl><Control>31</Control><Score>5</Score></CourseControl>
<CourseControl><Control>32</Control><Score>7</Score></CourseControl>
<CourseControl type="Finish"><Control>Z</Control></CourseControl></Course>
</RaceCourseData></CourseData>
