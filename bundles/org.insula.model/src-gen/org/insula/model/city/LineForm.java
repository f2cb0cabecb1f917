/**
 */
package org.insula.model.city;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line Form</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A street, a railway, a stream or a pipe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.LineForm#getKind <em>Kind</em>}</li>
 *   <li>{@link org.insula.model.city.LineForm#getWidth <em>Width</em>}</li>
 *   <li>{@link org.insula.model.city.LineForm#getCourse <em>Course</em>}</li>
 *   <li>{@link org.insula.model.city.LineForm#getOffset <em>Offset</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getLineForm()
 * @model
 * @generated
 */
public interface LineForm extends Form {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.insula.model.city.CityPackage#getLineForm_Kind()
	 * @model default=""
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.insula.model.city.LineForm#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(double)
	 * @see org.insula.model.city.CityPackage#getLineForm_Width()
	 * @model
	 * @generated
	 */
	double getWidth();

	/**
	 * Sets the value of the '{@link org.insula.model.city.LineForm#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(double value);

	/**
	 * Returns the value of the '<em><b>Course</b></em>' attribute.
	 * The default value is <code>"ground"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Course</em>' attribute.
	 * @see #setCourse(String)
	 * @see org.insula.model.city.CityPackage#getLineForm_Course()
	 * @model default="ground"
	 * @generated
	 */
	String getCourse();

	/**
	 * Sets the value of the '{@link org.insula.model.city.LineForm#getCourse <em>Course</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Course</em>' attribute.
	 * @see #getCourse()
	 * @generated
	 */
	void setCourse(String value);

	/**
	 * Returns the value of the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Offset</em>' attribute.
	 * @see #setOffset(double)
	 * @see org.insula.model.city.CityPackage#getLineForm_Offset()
	 * @model
	 * @generated
	 */
	double getOffset();

	/**
	 * Sets the value of the '{@link org.insula.model.city.LineForm#getOffset <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Offset</em>' attribute.
	 * @see #getOffset()
	 * @generated
	 */
	void setOffset(double value);

} // LineForm
